//! On Windows, a command and all that it starts are a job object.

use std::ffi::OsStr;
use std::os::windows::io::{AsRawHandle as _, FromRawHandle as _, OwnedHandle};
use std::os::windows::process::CommandExt as _;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{env, io, ptr, thread};

use windows_sys::Win32::Foundation::{
    ERROR_BAD_EXE_FORMAT, HANDLE, NTSTATUS, RtlNtStatusToDosError, STATUS_ACCESS_VIOLATION, STATUS_CONTROL_C_EXIT,
    STATUS_DLL_NOT_FOUND, STATUS_ENTRYPOINT_NOT_FOUND, STATUS_HEAP_CORRUPTION, STATUS_INTEGER_DIVIDE_BY_ZERO,
    STATUS_STACK_BUFFER_OVERRUN, STATUS_STACK_OVERFLOW, STATUS_SUCCESS,
};
use windows_sys::Win32::System::Console::GetConsoleCP;
use windows_sys::Win32::System::Diagnostics::Debug::{GetErrorMode, SEM_FAILCRITICALERRORS, SetErrorMode};
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
    JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
    JobObjectBasicAccountingInformation, JobObjectExtendedLimitInformation, QueryInformationJobObject,
    SetInformationJobObject, TerminateJobObject,
};
use windows_sys::Win32::System::Threading::{CREATE_NEW_PROCESS_GROUP, CREATE_NO_WINDOW, CREATE_SUSPENDED};

/// Those that Windows can start, in the order in which its shells try them.
const PROGRAM_EXTENSIONS: [&str; 4] = ["com", "exe", "bat", "cmd"];

/// Killed processes keep their files open until they are gone. They are given this long for that.
const PATIENCE_WITH_KILLED: Duration = Duration::from_secs(2);
const POLL_INTERVAL: Duration = Duration::from_millis(1);
const KILLED_EXIT_CODE: u32 = 1;

/// The console's word to end takes less than this to get from the command to this program.
const INTERRUPT_DELAY: Duration = Duration::from_secs(1);

// `Child` does not give the handle of its thread. The documented way to find that lists every thread of the system,
// which takes longer than a run of a small program.
#[link(name = "ntdll", kind = "raw-dylib")]
unsafe extern "system" {
    fn NtResumeProcess(process: HANDLE) -> NTSTATUS;
}

/// Its processes end even if this program is killed, since that closes the job.
pub struct ProcessTree {
    job: OwnedHandle,
}

impl ProcessTree {
    pub fn spawn(mut command: Command) -> io::Result<(Child, Self)> {
        let tree = Self::empty()?;
        // The command inherits this mode. Without it, a missing DLL brings a message box for every run.
        // SAFETY: These take and give only flags.
        unsafe { SetErrorMode(GetErrorMode() | SEM_FAILCRITICALERRORS) };
        // It does not run before it is in the job, so that nothing it starts is outside.
        let mut child = command.creation_flags(CREATE_SUSPENDED | console_flag()).spawn().map_err(explained)?;
        if let Err(error) = tree.adopt_and_resume(&child) {
            child.kill()?;
            return Err(error);
        }
        Ok((child, tree))
    }

    pub fn kill(self) {
        // SAFETY: The job is open.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), KILLED_EXIT_CODE) };
        let started = Instant::now();
        while self.has_processes() && started.elapsed() < PATIENCE_WITH_KILLED {
            thread::sleep(POLL_INTERVAL);
        }
    }

    fn empty() -> io::Result<Self> {
        // SAFETY: A job needs neither attributes nor a name.
        let job = unsafe { CreateJobObjectW(ptr::null(), ptr::null()) };
        if job.is_null() {
            return Err(io::Error::last_os_error());
        }
        // SAFETY: The handle is new, so nothing else owns it.
        let tree = Self { job: unsafe { OwnedHandle::from_raw_handle(job) } };

        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        // A program that crashes is to end, and not to wait in a dialog until its time is up.
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let size = size_of_val(&limits) as u32;
        let class = JobObjectExtendedLimitInformation;
        // SAFETY: `limits` is the structure of this class of information, and has this size.
        let is_set = unsafe { SetInformationJobObject(job, class, (&raw const limits).cast(), size) } != 0;
        if is_set { Ok(tree) } else { Err(io::Error::last_os_error()) }
    }

    fn adopt_and_resume(&self, child: &Child) -> io::Result<()> {
        // Windows may refuse a process that is in another job already. It runs all the same, and only it can be ended.
        // SAFETY: Both handles are open.
        unsafe { AssignProcessToJobObject(self.job.as_raw_handle(), child.as_raw_handle()) };
        // SAFETY: The handle is open.
        match unsafe { NtResumeProcess(child.as_raw_handle()) } {
            STATUS_SUCCESS => Ok(()),
            // SAFETY: This takes any number.
            status => Err(io::Error::from_raw_os_error(unsafe { RtlNtStatusToDosError(status) }.cast_signed())),
        }
    }

    fn has_processes(&self) -> bool {
        let mut counts = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        let size = size_of_val(&counts) as u32;
        let class = JobObjectBasicAccountingInformation;
        // SAFETY: `counts` is the structure of this class of information, and has this size. A failure leaves it zero.
        unsafe {
            QueryInformationJobObject(self.job.as_raw_handle(), class, (&raw mut counts).cast(), size, ptr::null_mut())
        };
        counts.ActiveProcesses > 0
    }
}

/// Where there is a console the command shares it, in a group that Ctrl+C does not reach. Otherwise it gets one that is
/// not shown, which the programs that it starts then share.
fn console_flag() -> u32 {
    // SAFETY: This takes no arguments. It gives zero without a console.
    let has_console = unsafe { GetConsoleCP() } != 0;
    if has_console { CREATE_NEW_PROCESS_GROUP } else { CREATE_NO_WINDOW }
}

/// The system says "%1 is not a valid Win32 application" of a script.
fn explained(error: io::Error) -> io::Error {
    if error.raw_os_error() != Some(ERROR_BAD_EXE_FORMAT.cast_signed()) {
        return error;
    }
    io::Error::other("it is no program for Windows; a script needs its interpreter in front, as in `python sweep.py`")
}

/// Ctrl+Break and the closing of the console may end the command just before they end this program, which must not
/// take that for the command's failure in between.
pub fn wait_if_interrupted(status: ExitStatus) {
    if status.code() == Some(STATUS_CONTROL_C_EXIT) {
        thread::sleep(INTERRUPT_DELAY);
    }
}

/// A command that runs the program which a shell would find under this name. `Command` itself tries only `.exe`, and
/// so would miss `npx` or `gradlew`.
pub fn command_for_program(name: &OsStr) -> Command {
    Command::new(find_program(Path::new(name)).as_deref().map_or(name, Path::as_os_str))
}

fn find_program(name: &Path) -> Option<PathBuf> {
    let is_bare_name = name.file_name() == Some(name.as_os_str());
    let places = if is_bare_name {
        let search_path = env::var_os("PATH")?;
        let folders = env::split_paths(&search_path).filter(|folder| !folder.as_os_str().is_empty());
        folders.map(|folder| folder.join(name)).collect()
    } else {
        vec![name.to_owned()]
    };
    let program = places.into_iter().flat_map(names_as_program).find(|path| path.is_file())?;
    // A batch file goes to cmd.exe, which would take the slash of `./run.bat` for a switch.
    std::path::absolute(program).ok()
}

fn names_as_program(path: PathBuf) -> Vec<PathBuf> {
    let extension = path.extension().unwrap_or_default();
    if PROGRAM_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)) {
        return vec![path];
    }
    PROGRAM_EXTENSIONS.map(|extension| path.with_added_extension(extension)).into()
}

/// The exit code, and for that of a crash what it stands for.
pub fn describe_status(status: ExitStatus) -> String {
    let meaning = match status.code() {
        Some(STATUS_ACCESS_VIOLATION) => "access violation",
        Some(STATUS_STACK_OVERFLOW) => "stack overflow",
        Some(STATUS_INTEGER_DIVIDE_BY_ZERO) => "division by zero",
        Some(STATUS_HEAP_CORRUPTION) => "damaged heap",
        Some(STATUS_STACK_BUFFER_OVERRUN) => "aborted",
        Some(STATUS_DLL_NOT_FOUND) => "a DLL is missing",
        Some(STATUS_ENTRYPOINT_NOT_FOUND) => "a DLL has the wrong version",
        _ => return status.to_string(),
    };
    format!("{status} ({meaning})")
}
