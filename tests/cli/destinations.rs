//! What `-o` does with open descriptors, symbolic links and folders that cannot be written.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt as _, symlink};
use std::os::unix::process::CommandExt as _;
use std::path::Path;
use std::time::Duration;

use super::*;

/// The user and group `nobody`.
const NOBODY: u32 = 65534;

/// What `compute` writes for the two points.
fn diagram() -> String {
    stdout(&["compute", TWO_POINTS])
}

/// What is in `log` after a script, if it held the line `old` before.
fn log_after(script: &str, scratch: &Scratch) -> String {
    scratch.file("log", "old\n");
    assert!(shell(script, scratch).status().unwrap().success(), "{script}");
    scratch.read("log")
}

fn set_mode(path: impl AsRef<Path>, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

#[test]
fn the_name_of_a_descriptor_writes_where_that_descriptor_stands() {
    let scratch = Scratch::new();
    let diagram = diagram();
    symlink("/dev/stdout", scratch.path("link")).unwrap();
    symlink("/dev/fd", scratch.path("descriptors")).unwrap();
    let mut cases =
        vec![("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev/fd/1", 1), ("$dir/link", 1), ("$dir/descriptors/2", 2)];
    if cfg!(target_os = "linux") {
        cases.extend([("/proc/self/fd/1", 1), ("/proc/thread-self/fd/2", 2)]);
    }
    for (name, number) in cases {
        let compute = format!(r#"beachline compute {TWO_POINTS} -o "{name}""#);
        let appending = format!(r#"{compute} {number}>> "$dir/log""#);
        assert_eq!(log_after(&appending, &scratch), format!("old\n{diagram}"), "{name}");
        let in_between = format!(r#"{{ echo a >&{number}; {compute}; echo b >&{number}; }} {number}> "$dir/log""#);
        assert_eq!(log_after(&in_between, &scratch), format!("a\n{diagram}b\n"), "{name}");
    }
    assert_eq!(stdout(&["compute", TWO_POINTS, "-o", "/dev/stdout"]), diagram);
}

#[test]
fn any_other_descriptor_keeps_what_its_file_holds() {
    let scratch = Scratch::new();
    let mut names = vec!["/dev/fd/7"];
    if cfg!(target_os = "linux") {
        // This one is the shell's own.
        names.push("/proc/$$/fd/7");
    }
    for name in names {
        let script = format!(r#"exec 7>> "$dir/log"; beachline compute {TWO_POINTS} -o {name}; echo b >&7"#);
        assert_eq!(log_after(&script, &scratch), format!("old\n{}b\n", diagram()), "{name}");
    }
}

#[test]
fn a_descriptor_that_is_closed_or_open_for_reading_is_refused() {
    let scratch = Scratch::new();
    for redirection in [r#"3< "$dir/log""#, "3>&-"] {
        let script = format!("beachline compute {TWO_POINTS} -o /dev/fd/3 {redirection} 2>/dev/null; test $? = 2");
        assert_eq!(log_after(&script, &scratch), "old\n");
    }
}

#[test]
fn a_chain_of_dangling_links_gets_its_target() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.path("inner")).unwrap();
    symlink("inner/second", scratch.path("first")).unwrap();
    symlink("../target.json", scratch.path("inner/second")).unwrap();
    // The second run finds the target there.
    for _ in 0..2 {
        stdout(&["compute", TWO_POINTS, "-o", &scratch.path("first")]);
        assert_eq!(scratch.read("target.json"), diagram());
        assert!(Path::new(&scratch.path("first")).is_symlink());
        assert!(Path::new(&scratch.path("inner/second")).is_symlink());
    }
}

#[test]
fn a_link_that_can_have_no_target_is_refused_and_kept() {
    let scratch = Scratch::new();
    symlink("there", scratch.path("back")).unwrap();
    symlink("back", scratch.path("there")).unwrap();
    symlink("missing/target.json", scratch.path("astray")).unwrap();
    for (name, cause) in [("there", "links form a loop"), ("astray", "there is no folder")] {
        let (code, said) = outcome(&["compute", TWO_POINTS, "-o", &scratch.path(name)]);
        assert!(code == 2 && said.contains(cause), "{said}");
        assert!(Path::new(&scratch.path(name)).is_symlink());
    }
}

/// A folder with a given mode, in which the program runs as a user who is bound by it.
struct RestrictedFolder {
    scratch: Scratch,
    /// Holds the program and its input, where any user can reach them.
    public: Scratch,
}

impl RestrictedFolder {
    /// The folder has one file, which anyone may write.
    fn new(mode: u32, name: &str, content: &str) -> Self {
        let scratch = Scratch::new();
        set_mode(scratch.file(name, content), 0o666);
        set_mode(scratch.path(""), mode);

        let public = Scratch::new();
        set_mode(public.path(""), 0o755);
        if fs::hard_link(PROGRAM, public.path("beachline")).is_err() {
            // A copy made by this process could still be open in another test's child, and then could not be run.
            assert!(Command::new("cp").args([PROGRAM, &public.path("beachline")]).status().unwrap().success());
        }
        set_mode(public.path("beachline"), 0o755);
        let scene = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(TWO_POINTS)).unwrap();
        set_mode(public.file("scene.ron", scene), 0o644);
        Self { scratch, public }
    }

    /// Runs a subcommand on the two points. Root ignores permissions, so it runs the program as another user.
    fn command(&self, subcommand: &str, output: &str) -> Command {
        let mut command = Command::new(self.public.path("beachline"));
        command.args([subcommand, &self.public.path("scene.ron"), "-o", output]).current_dir(self.scratch.path(""));
        if rustix::process::geteuid().is_root() {
            command.uid(NOBODY).gid(NOBODY);
        }
        command
    }
}

impl Drop for RestrictedFolder {
    /// Lets the folder be removed.
    fn drop(&mut self) {
        set_mode(self.scratch.path(""), 0o700);
    }
}

#[test]
fn a_writable_file_that_cannot_be_replaced_is_overwritten() {
    // The sticky folder stands in the way only if the file is another user's, and so only in a run as root.
    for mode in [0o555, 0o1777] {
        for old in ["short".to_owned(), "long ".repeat(10_000)] {
            let folder = RestrictedFolder::new(mode, "out.json", &old);
            assert!(folder.command("compute", "out.json").status().unwrap().success(), "{mode:o}");
            assert_eq!(folder.scratch.read("out.json"), diagram());
            assert_eq!(folder.scratch.names(), ["out.json"]);
        }
    }
}

#[test]
fn a_new_file_in_a_read_only_folder_is_refused() {
    let folder = RestrictedFolder::new(0o555, "out.json", "old");
    let output = folder.command("compute", "new.json").output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Permission denied"));
}

#[test]
fn an_export_that_is_cut_short_in_a_read_only_folder_loses_nothing() {
    let folder = RestrictedFolder::new(0o555, "old.gif", "old");
    let mut child = folder.command("render", "old.gif").arg("--size=4096x4096").spawn().unwrap();
    std::thread::sleep(Duration::from_millis(700));
    assert_eq!(child.try_wait().unwrap(), None, "the export should still be under way");
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(folder.scratch.read("old.gif"), "old");
}
