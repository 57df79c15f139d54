//! Runs a command with a timeout, and leaves none of its processes behind.

#[cfg_attr(unix, path = "subprocess/unix.rs")]
#[cfg_attr(windows, path = "subprocess/windows.rs")]
mod system;

use std::io;
use std::ops::ControlFlow;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt as _;

pub use self::system::{command_for_program, describe_status};
use crate::signals::Cleanup;

/// How often the watcher of a running command is asked whether it may go on.
const WATCH_INTERVAL: Duration = Duration::from_millis(10);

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
/// ended. On Windows it gets a job object, which no process can leave.
///
/// `watch` is told again and again for how long the command has run, and may end it as the timeout would.
pub fn run_watched(
    command: Command,
    timeout: Duration,
    watch: impl FnMut(Duration) -> ControlFlow<()>,
) -> io::Result<CommandOutcome> {
    let (mut child, kill_all_on_drop) = Cleanup::register(|| {
        let (child, processes) = system::ProcessTree::spawn(command)?;
        Ok((child, move || processes.kill()))
    })?;
    let status = wait(&mut child, timeout, watch);
    if let Ok(Some(status)) = status {
        system::wait_if_interrupted(status);
    }
    drop(kill_all_on_drop);

    if let Ok(Some(status)) = status {
        return Ok(CommandOutcome::Exited(status));
    }
    child.kill()?;
    child.wait()?;
    status.map(|_| CommandOutcome::TimedOut)
}

/// `None` if the child still runs when the time is up, or when `watch` has had enough.
fn wait(
    child: &mut Child,
    timeout: Duration,
    mut watch: impl FnMut(Duration) -> ControlFlow<()>,
) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    loop {
        let time_left = timeout.saturating_sub(started.elapsed());
        let status = child.wait_timeout(time_left.min(WATCH_INTERVAL))?;
        if status.is_some() || time_left <= WATCH_INTERVAL || watch(started.elapsed()).is_break() {
            return Ok(status);
        }
    }
}
