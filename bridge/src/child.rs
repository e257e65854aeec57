//! Child processes that do not outlive us.

use std::io;

/// A hook for duct's `before_spawn`: the child is killed when the thread that started it ends.
/// An idle Coq exits when its input closes, but a busy one would not notice.
#[cfg(target_os = "linux")]
pub fn die_with_parent(command: &mut std::process::Command) -> io::Result<()> {
    use std::os::unix::process::CommandExt;
    // SAFETY: `prctl` is a bare system call, which is allowed between fork and exec.
    unsafe {
        command.pre_exec(|| match libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL) {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        });
    }
    Ok(())
}

#[cfg(not(target_os = "linux"))]
pub fn die_with_parent(_: &mut std::process::Command) -> io::Result<()> {
    Ok(())
}
