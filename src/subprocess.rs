//! Runs a command with a timeout, and leaves none of its processes behind.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use wait_timeout::ChildExt as _;

use crate::signals::Cleanup;

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CommandOutcome {
    Exited(ExitStatus),
    TimedOut,
}

/// Runs `command` until it exits or `timeout` has passed, and then ends it with all the processes that it started. They
/// are also ended if a signal ends this program first. Fails if the command cannot be started.
///
/// Nothing reads the command's output meanwhile, so send that to files and not to pipes.
///
/// On Unix the command gets a process group of its own, and a process that leaves the group, as a daemon does, is not
/// ended. On Windows the processes that it started are found only while the command itself still runs.
pub fn run_with_timeout(command: &mut Command, timeout: Duration) -> io::Result<CommandOutcome> {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);

    let (mut child, kill_group_on_drop) = Cleanup::register(|| {
        let child = command.spawn()?;
        let leader = child.id();
        Ok((child, move || kill_process_group(leader)))
    })?;
    let status = child.wait_timeout(timeout);
    drop(kill_group_on_drop);

    if let Ok(Some(status)) = status {
        return Ok(CommandOutcome::Exited(status));
    }
    kill_running(&mut child)?;
    status.map(|_| CommandOutcome::TimedOut)
}

/// A group keeps its leader's id for as long as it has members, also after the leader has exited.
#[cfg(unix)]
fn kill_process_group(leader: u32) {
    use rustix::process::{Pid, Signal};

    if let Some(group) = Pid::from_raw(leader.cast_signed()) {
        // This fails if the group is empty, which is the usual case.
        let _ = rustix::process::kill_process_group(group, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_process_group(_leader: u32) {}

/// Kills a child that has not been seen to exit, and waits until it is gone.
fn kill_running(child: &mut Child) -> io::Result<()> {
    // Windows finds the descendants by their parents, so this has to come before the child itself is killed.
    if cfg!(windows) {
        let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &child.id().to_string()]).output();
    }
    child.kill()?;
    child.wait()?;
    Ok(())
}
