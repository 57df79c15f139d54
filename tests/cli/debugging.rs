use super::*;

#[test]
fn our_own_json_passes_for_every_lesson_at_any_angle_and_bounds() {
    let scratch = Scratch::new();
    for scene in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        let scene = scene.unwrap().path().to_str().unwrap().to_owned();
        for option in ["--sweep-angle=200", "--bounds=2,3,5,5"] {
            let theirs = scratch.file("theirs.json", stdout(&["compute", &scene, option]));
            let (code, said) = outcome(&["check", &scene, "--against", &theirs]);
            assert!(code == 0 && said.starts_with("ok:"), "{scene} {option}: {said}");
        }
    }
}

#[test]
fn any_damage_to_that_json_fails_and_is_named() {
    let (scratch, right) = (Scratch::new(), json(&["compute", MIXED]));
    let judge = |damage: &dyn Fn(&mut Value), code: i32, words: &str| {
        let mut diagram = right.clone();
        damage(&mut diagram);
        let (own, said) = outcome(&["check", MIXED, "--against", &scratch.file("theirs.json", diagram.to_string())]);
        assert!(own == code && said.contains(words), "{words}: {said}");
    };
    for edge in 0..right["edges"].as_array().unwrap().len() {
        judge(&|diagram| drop(diagram["edges"].as_array_mut().unwrap().remove(edge)), 1, "missing edge between");
    }
    judge(
        &|diagram| diagram["vertices"][3]["at"][0] = json!(diagram["vertices"][3]["at"][0].as_f64().unwrap() + 0.01),
        1,
        "misplaced vertex",
    );
    judge(&|diagram| diagram["vertices"][3]["radius"] = json!(77), 1, "its radius should be");
    judge(&|diagram| diagram["vertices"].as_array_mut().unwrap().push(json!([1, 1])), 1, "extra vertex");
    judge(&|diagram| diagram["edges"][5]["sites"] = json!([0, 1]), 1, "it names other sites");
    judge(&|diagram| diagram["edges"][5]["from"] = json!(999), 2, "edge 5 names vertex 999");
    judge(&|diagram| *diagram = json!({"vertices": diagram["vertices"]}), 0, "has the right vertices");
}

/// The walk of docs/debugging.md.
#[test]
fn shrink_cuts_the_turned_grid_to_a_handful_on_which_the_naive_sweep_still_fails() {
    let (scratch, built) = (Scratch::new(), std::path::Path::new(env!("CARGO_BIN_EXE_beachline")));
    let naive = scratch.path(&format!("naive{}", std::env::consts::EXE_SUFFIX));
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/naive.rs");
    assert!(
        Command::new("rustc")
            .args(["--edition=2024", source, "-o", &naive])
            .current_dir(built.parent().unwrap())
            .status()
            .unwrap()
            .success()
    );
    let small = scratch.path("small.csv");
    let (code, said) = outcome(&["shrink", "examples/turned-grid.csv", "-o", &small, "--compare", "--", &naive, "{}"]);
    assert!(code == 0 && (4..=7).contains(&scratch.read("small.csv").lines().count()), "{said}");
    let theirs = scratch.file("theirs.txt", Command::new(&naive).arg(&small).output().unwrap().stdout);
    assert_eq!(outcome(&["check", &small, "--against", &theirs]).0, 1);
}
