//! `check --against` and `shrink --compare`, which judge the diagrams of other programs.

use super::*;

#[test]
fn our_own_json_passes_for_every_lesson_at_any_angle_and_bounds() {
    let scratch = Scratch::new();
    for scene in bundled_scenes() {
        for option in ["--sweep-angle=200", "--bounds=2,3,5,5"] {
            let theirs = scratch.file("theirs.json", stdout(&["compute", &scene, option]));
            let (code, said) = outcome(&["check", &scene, "--against", &theirs]);
            assert!(code == 0 && said.starts_with("ok:"), "{scene} {option}: {said}");
        }
    }
}

#[test]
fn any_damage_to_that_json_fails_and_is_named() {
    let scratch = Scratch::new();
    let right = json(&["compute", MIXED]);
    let assert_verdict = |wanted_code: i32, words: &str, damage: &dyn Fn(&mut Value)| {
        let mut diagram = right.clone();
        damage(&mut diagram);
        let theirs = scratch.file("theirs.json", diagram.to_string());
        let (code, said) = outcome(&["check", MIXED, "--against", &theirs]);
        assert!(code == wanted_code && said.contains(words), "{words}: {said}");
    };
    for edge in 0..right["edges"].as_array().unwrap().len() {
        assert_verdict(1, "missing edge between", &|diagram| {
            diagram["edges"].as_array_mut().unwrap().remove(edge);
        });
    }
    assert_verdict(1, "misplaced vertex", &|diagram| {
        let x = &mut diagram["vertices"][3]["at"][0];
        *x = json!(x.as_f64().unwrap() + 0.01);
    });
    assert_verdict(1, "its radius should be", &|diagram| diagram["vertices"][3]["radius"] = json!(77));
    assert_verdict(1, "extra vertex", &|diagram| diagram["vertices"].as_array_mut().unwrap().push(json!([1, 1])));
    assert_verdict(1, "it names other sites", &|diagram| diagram["edges"][5]["sites"] = json!([0, 1]));
    assert_verdict(2, "edge 5 names vertex 999", &|diagram| diagram["edges"][5]["from"] = json!(999));
    assert_verdict(0, "has the right vertices", &|diagram| *diagram = json!({"vertices": diagram["vertices"]}));
}

/// The worked example of docs/debugging.md.
#[test]
fn shrink_cuts_the_turned_grid_to_a_handful_on_which_the_naive_sweep_still_fails() {
    let scratch = Scratch::new();
    let naive = compiled("naive", "examples/naive.rs");
    let small = scratch.path("small.csv");
    let (code, said) = outcome(&["shrink", "examples/turned-grid.csv", "-o", &small, "--compare", "--", &naive, "{}"]);
    assert!(code == 0 && (4..=7).contains(&scratch.read("small.csv").lines().count()), "{said}");

    let printed = Command::new(&naive).arg(&small).output().unwrap().stdout;
    let (code, said) = outcome(&["check", &small, "--against", &scratch.file("theirs.txt", printed)]);
    assert_eq!(code, 1, "{said}");
}
