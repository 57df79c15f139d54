//! Parsers for the values of options. Those for names are made from the tables of algorithms, overlays and layers.

use std::time::Duration;

use beachline::algorithms::Algorithm;
use beachline::geometry::{LARGEST, SMALLEST};
use beachline::{Point, Rect};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::overlays::definition::Overlay;
use crate::picture::Layer;

/// The square of a larger coordinate would be close to overflowing.
const LARGEST_COORDINATE: f64 = 1e150;

pub fn parse_number(text: &str) -> Result<f64, String> {
    match text.trim().parse::<f64>() {
        Ok(number) if number.is_finite() => Ok(number),
        _ => Err(format!("`{text}` is not a finite number")),
    }
}

pub fn parse_positive(text: &str) -> Result<f64, String> {
    let number = parse_number(text)?;
    if number > 0.0 { Ok(number) } else { Err("it must be above zero".to_owned()) }
}

/// A length within the range of a scene's numbers.
pub fn parse_distance(text: &str) -> Result<f64, String> {
    let distance = parse_positive(text)?;
    if (SMALLEST..=LARGEST).contains(&distance) {
        Ok(distance)
    } else {
        Err("it must be between 1e-100 and 1e100".to_owned())
    }
}

pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    match text.parse() {
        Ok(seconds @ 0.001..=1e6) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("it must be a number from 0.001 to 1000000".to_owned()),
    }
}

/// `off` is a distance of zero.
pub fn parse_weld(text: &str) -> Result<f64, String> {
    if text == "off" {
        return Ok(0.0);
    }
    match parse_number(text) {
        Ok(length) if length >= 0.0 => Ok(length),
        _ => Err("it must be a length, or `off`".to_owned()),
    }
}

/// Four numbers, as two points.
pub fn parse_points(text: &str) -> Result<[Point; 2], String> {
    let numbers: Vec<f64> = text.split(',').map(parse_number).collect::<Result<_, _>>()?;
    if numbers.iter().any(|number| number.abs() > LARGEST_COORDINATE) {
        return Err(format!("no number may be above {LARGEST_COORDINATE:e}"));
    }
    match numbers[..] {
        [x0, y0, x1, y1] => Ok([Point::new(x0, y0), Point::new(x1, y1)]),
        _ => Err("it must be four numbers with commas between them".to_owned()),
    }
}

pub fn parse_bounds(text: &str) -> Result<Rect, String> {
    let [min, max] = parse_points(text)?;
    if min.x < max.x && min.y < max.y {
        Ok(Rect { min, max })
    } else {
        Err("X0 must be below X1, and Y0 below Y1".to_owned())
    }
}

/// A width and a height in pixels.
pub fn parse_size(text: &str) -> Result<[u32; 2], String> {
    if let Some((width, height)) = text.split_once(['x', 'X', '×', ','])
        && let (Ok(width), Ok(height)) = (width.parse(), height.parse())
    {
        return Ok([width, height]);
    }
    Err("it must be two whole numbers, as in 1920x1080".to_owned())
}

/// Takes the keys of the algorithms that `is_offered` picks.
pub fn algorithm_parser(is_offered: fn(Algorithm) -> bool) -> impl TypedValueParser<Value = Algorithm> {
    let offered = Algorithm::ALL.iter().copied().filter(|&algorithm| is_offered(algorithm));
    one_of(offered.map(|algorithm| (PossibleValue::new(algorithm.key()), algorithm)).collect())
}

/// Takes the keys of the overlays that `is_offered` picks.
pub fn overlay_parser(is_offered: fn(&Overlay) -> bool) -> impl TypedValueParser<Value = &'static Overlay> {
    let offered = crate::overlays::switched_by_key().filter(|overlay| is_offered(overlay));
    one_of(offered.map(|overlay| (PossibleValue::new(overlay.key).help(overlay.help), overlay)).collect())
}

pub fn layer_parser() -> impl TypedValueParser<Value = Layer> {
    let name = |layer: Layer| match layer {
        Layer::Labels => PossibleValue::new(layer.key()).alias("labels"),
        _ => PossibleValue::new(layer.key()),
    };
    one_of(Layer::ALL.map(|layer| (name(layer), layer)).into())
}

/// Takes one of the names, and gives the value beside it.
pub fn one_of<T: Copy + Send + Sync + 'static>(choices: Vec<(PossibleValue, T)>) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| name.clone()));
    names.try_map(move |text| {
        let chosen = choices.iter().find(|(name, _)| name.matches(&text, false));
        chosen.map(|&(_, value)| value).ok_or("it is not one of the possible values")
    })
}
