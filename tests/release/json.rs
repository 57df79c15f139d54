//! The JSON of `compute` and `trace` keeps every key and value that the release printed. It may gain keys.

use serde_json::{Deserializer, Value};

use super::{beachline, fixture, run};

/// Another system's sine may change the last digits of a coordinate. The scenes are about ten units wide.
const COORDINATE_TOLERANCE: f64 = 1e-12;

/// A file in `fixtures/json/`, and the command line that printed it.
type Case = (&'static str, &'static str);

const COMPUTE: &[Case] = &[
    (
        "points.json",
        "compute points.ron --with=delaunay,hull,nearest,spanning-tree,triangles,closest-pair,empty-circle",
    ),
    ("points-divide.json", "compute points.ron --algorithm=divide"),
    ("points-half-planes.json", "compute points.ron --algorithm=half-planes"),
    ("points-turned.json", "compute points.ron --algorithm=sweep --sweep-angle=-70 --bounds=-1,-1,5,4"),
    ("circles.json", "compute circles.ron --with=nesting,delaunay,hull --offset=0.25 --tolerance=0.05"),
    ("outline.json", "compute outline.ron --with=medial-axis,empty-circle --offset=0.25"),
    ("crossing.json", "compute crossing.ron --with=delaunay,hull --offset=0.5 --tolerance=0.05"),
    ("empty.json", "compute empty.ron"),
];

const TRACE: &[Case] = &[
    ("points.jsonl", "trace points.ron"),
    ("points-turned.jsonl", "trace points.ron --sweep-angle=-70"),
    ("circles.jsonl", "trace circles.ron"),
    ("outline.jsonl", "trace outline.ron"),
    ("crossing.jsonl", "trace crossing.ron"),
];

/// The values in a text: one for `compute`, and one for each step for `trace`.
fn parse(text: &str) -> Value {
    Deserializer::from_str(text).into_iter::<Value>().map(Result::unwrap).collect()
}

fn released(name: &str) -> Value {
    parse(&std::fs::read_to_string(fixture("json").join(name)).unwrap())
}

/// Panics unless `new` has all that `old` has. `place` says where both are in their documents.
fn assert_keeps(old: &Value, new: &Value, place: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, old_value) in old {
                let new_value = new.get(key).unwrap_or_else(|| panic!("{place} has lost the key `{key}`"));
                assert_keeps(old_value, new_value, &format!("{place}.{key}"));
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            assert_eq!(old.len(), new.len(), "{place} has another length");
            for (index, (old_item, new_item)) in old.iter().zip(new).enumerate() {
                assert_keeps(old_item, new_item, &format!("{place}[{index}]"));
            }
        }
        (Value::Number(old), Value::Number(new)) if old.is_f64() && new.is_f64() => {
            let change = new.as_f64().unwrap() - old.as_f64().unwrap();
            assert!(change.abs() <= COORDINATE_TOLERANCE, "{place} was {old}, and is {new}");
        }
        _ => assert!(old == new, "{place} was {old}, and is {new}"),
    }
}

#[test]
fn compute_keeps_every_key_and_value() {
    for (name, line) in COMPUTE {
        let printed = run(&mut beachline(line));
        assert_keeps(&released(name), &parse(&printed), name);
    }
}

#[test]
fn trace_keeps_every_key_and_value_with_a_line_for_each_step() {
    for (name, line) in TRACE {
        let printed = run(&mut beachline(line));
        let steps: Value = printed.lines().map(|step| serde_json::from_str::<Value>(step).unwrap()).collect();
        assert_keeps(&released(name), &steps, name);
    }
}

#[test]
fn the_summary_keeps_its_counts_and_still_gives_seconds() {
    let old = released("summary.json");
    let mut new = parse(&run(&mut beachline("compute crossing.ron --summary")));
    assert!(new[0]["seconds"].is_f64());
    new[0]["seconds"] = old[0]["seconds"].clone();
    assert_keeps(&old, &new, "summary.json");
}
