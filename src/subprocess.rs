//! Runs a command with a timeout, and leaves none of its processes behind.

use std::io;
use std::ops::ControlFlow;
use std::process::{Child, Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt as _;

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
/// ended. On Windows the processes that it started are found only while the command itself still runs.
///
/// `watch` is told again and again for how long the command has run, and may end it as the timeout would.
pub fn run_watched(
    command: &mut Command,
    timeout: Duration,
    watch: impl FnMut(Duration) -> ControlFlow<()>,
) -> io::Result<CommandOutcome> {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);

    let has_exited = Arc::new(AtomicBool::new(false));
    let (mut child, kill_all_on_drop) = Cleanup::register(|| {
        let child = command.spawn()?;
        let leader = child.id();
        let has_exited = has_exited.clone();
        Ok((child, move || kill_all(leader, has_exited.load(Ordering::Relaxed))))
    })?;
    let status = wait(&mut child, timeout, watch);
    has_exited.store(matches!(status, Ok(Some(_))), Ordering::Relaxed);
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

/// Kills the command's process group. A group keeps its leader's id for as long as it has members, also after the leader
/// has exited.
#[cfg(unix)]
fn kill_all(leader: u32, _has_exited: bool) {
    use rustix::process::{Pid, Signal};

    if let Some(group) = Pid::from_raw(leader.cast_signed()) {
        // This fails if the group is empty, which is the usual case.
        let _ = rustix::process::kill_process_group(group, Signal::KILL);
    }
}

/// Kills the command and its descendants. Windows finds those by their parents, so only while the command still runs.
#[cfg(not(unix))]
fn kill_all(leader: u32, has_exited: bool) {
    if !has_exited {
        let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &leader.to_string()]).output();
    }
}
