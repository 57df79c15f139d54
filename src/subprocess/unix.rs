//! On Unix, a command and all that it starts are a process group.

use std::ffi::OsStr;
use std::io;
use std::os::unix::process::CommandExt as _;
use std::process::{Child, Command, ExitStatus};

use rustix::process::{Pid, Signal, kill_process_group};

pub struct ProcessTree {
    /// A group keeps its leader's id for as long as it has members, also after the leader has exited.
    group: Pid,
}

impl ProcessTree {
    pub fn spawn(mut command: Command) -> io::Result<(Child, Self)> {
        let child = command.process_group(0).spawn()?;
        let group = Pid::from_child(&child);
        Ok((child, Self { group }))
    }

    pub fn kill(self) {
        // This fails if the group is empty, which is the usual case.
        let _ = kill_process_group(self.group, Signal::KILL);
    }
}

/// A terminal's signals do not reach another group, so the command is never interrupted along with this program.
pub fn wait_if_interrupted(_status: ExitStatus) {}

/// A command that runs the program which a shell would find under this name.
pub fn command_for_program(name: &OsStr) -> Command {
    Command::new(name)
}

/// The exit status or the signal, in words.
pub fn describe_status(status: ExitStatus) -> String {
    status.to_string()
}
