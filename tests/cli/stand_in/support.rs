//! For the tests that run other programs. This file is part of those tests, and not of the stand-in.

use std::env::{self, consts::EXE_SUFFIX};
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::thread::sleep;
use std::time::{Duration, Instant};

/// Far less than the stand-in hangs.
const PATIENCE: Duration = Duration::from_secs(30);

/// The path of the program in this folder.
pub static STAND_IN: LazyLock<String> = LazyLock::new(|| compiled("stand_in", "tests/cli/stand_in/main.rs"));

/// Compiles one of the package's examples that need no crate, and gives the path of the program. Where there is no
/// compiler, as under Wine, it is the one that `cargo build --examples` has made.
pub fn compiled(example: &str, source: &str) -> String {
    let this_test = env::current_exe().unwrap();
    let mut program = this_test.with_file_name(format!("{}-{example}{EXE_SUFFIX}", env!("CARGO_CRATE_NAME")));
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(source);
    match Command::new("rustc").arg("--edition=2024").arg(source).arg("-o").arg(&program).status() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let build_folder = this_test.ancestors().nth(2).unwrap();
            program = build_folder.join("examples").join(format!("{example}{EXE_SUFFIX}"));
        }
        status => assert!(status.unwrap().success()),
    }
    program.to_str().unwrap().to_owned()
}

/// Whether a stand-in in the role `hold` has taken the file, at any time.
pub fn was_held(path: &str) -> bool {
    fs::metadata(path).is_ok_and(|file| file.len() > 0)
}

/// Fails unless a stand-in has held the file, and has ended or soon does.
pub fn assert_holder_ends(path: &str) {
    assert!(was_held(path), "the process never ran");
    let file = File::open(path).unwrap();
    let started = Instant::now();
    while file.try_lock().is_err() {
        assert!(started.elapsed() < PATIENCE, "a process was left running");
        sleep(Duration::from_millis(5));
    }
}
