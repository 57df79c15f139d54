//! Any text, made safe for LaTeX.

use std::collections::BTreeSet;

use beachline::Scene;

/// Text that stays text in LaTeX.
pub fn escaped(text: &str) -> String {
    text.chars().map(escaped_letter).collect()
}

fn escaped_letter(letter: char) -> String {
    if letter.is_control() || letter.is_whitespace() {
        return " ".to_owned();
    }
    if let Some(symbol) = math_symbol(letter) {
        return format!("${symbol}$");
    }
    match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{letter}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        // Braces keep these from being read as an argument, or from joining their neighbours into another sign.
        '<' | '>' | '[' | ']' | '`' | '-' => format!("{{{letter}}}"),
        _ => letter.to_string(),
    }
}

/// How math mode writes a sign that text fonts lack.
fn math_symbol(letter: char) -> Option<&'static str> {
    Some(match letter {
        '−' => "-",
        '′' => "'",
        'α' => r"\alpha",
        'β' => r"\beta",
        'γ' => r"\gamma",
        'δ' => r"\delta",
        'ε' => r"\varepsilon",
        'θ' => r"\theta",
        'λ' => r"\lambda",
        'μ' => r"\mu",
        'π' => r"\pi",
        'ρ' => r"\rho",
        'σ' => r"\sigma",
        'τ' => r"\tau",
        'φ' => r"\varphi",
        'ω' => r"\omega",
        'Δ' => r"\Delta",
        'Θ' => r"\Theta",
        'Σ' => r"\Sigma",
        'Ω' => r"\Omega",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '≠' => r"\neq",
        '≈' => r"\approx",
        '∞' => r"\infty",
        '√' => r"\surd",
        _ => return None,
    })
}

/// The lines that load the packages, and that make the scene's own words safe for pdfLaTeX.
///
/// XeLaTeX and LuaLaTeX take any character. pdfLaTeX would stop at one that it has no glyph for.
pub fn preamble(scene: &Scene) -> String {
    let captions = scene.captions.iter().map(|caption| &caption.text);
    let mut beyond_ascii = BTreeSet::new();
    for text in [&scene.title, &scene.notes].into_iter().chain(captions) {
        beyond_ascii.extend(escaped(text).chars().filter(|letter| !letter.is_ascii()));
    }
    let fallbacks: String = beyond_ascii.into_iter().map(fallback).collect();
    format!(
        r"\usepackage{{tikz,iftex,lmodern}}
\ifPDFTeX
  \usepackage[T1]{{fontenc}}
{fallbacks}\fi
"
    )
}

/// A line that tells pdfLaTeX to print the number of `letter`, such as `[U+4E2D]`, if it does not know the letter.
fn fallback(letter: char) -> String {
    let code = format!("{:04X}", u32::from(letter));
    let if_known = format!(r"\ifcsname u8:\detokenize{{{letter}}}\endcsname");
    let stand_in = escaped(&format!("[U+{code}]"));
    format!(r"  {if_known}\else\DeclareUnicodeCharacter{{{code}}}{{{stand_in}}}\fi") + "\n"
}
