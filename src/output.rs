//! Output files that are replaced whole or not at all.

use std::fs::{self, File, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
pub struct Error {
    pub path: PathBuf,
    pub cause: io::Error,
}

/// Fails now if [`write`] is bound to fail, before any long work is done for nothing.
pub fn check(path: Option<&Path>) -> Result<(), Error> {
    let Some(path) = path else { return Ok(()) };
    let outcome = match fs::metadata(path) {
        Ok(existing) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
        Ok(existing) if !existing.is_file() => Ok(()),
        _ => sibling(&resolve(path)).map(drop),
    };
    outcome.map_err(|cause| Error { path: path.to_owned(), cause })
}

/// Writes `contents` to `path`, or to standard output if there is none.
pub fn write(path: Option<&Path>, mut contents: impl Read) -> Result<(), Error> {
    let outcome = match path {
        Some(path) => replace(path, &mut contents),
        None => match io::copy(&mut contents, &mut io::stdout()).and(io::stdout().flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome,
        },
    };
    outcome.map_err(|cause| Error { path: path.unwrap_or("standard output".as_ref()).to_owned(), cause })
}

/// Whether two paths name one existing file.
pub fn same_file(left: &Path, right: &Path) -> bool {
    let identity = |path| fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    identity(left).is_some() && identity(left) == identity(right)
}

fn replace(path: &Path, contents: &mut impl Read) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe must be written to, not replaced.
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        return io::copy(contents, &mut File::create(path)?).map(drop);
    }
    let path = resolve(path);
    let mut draft = sibling(&path)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    io::copy(contents, draft.as_file_mut())?;
    draft.as_file().sync_all()?;
    draft.persist(path)?;
    Ok(())
}

/// Follows symbolic links, so that they survive the replacement.
fn resolve(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

fn sibling(path: &Path) -> io::Result<NamedTempFile> {
    let path = std::path::absolute(path)?;
    let directory = path.parent().unwrap_or(&path);
    // Asked first, because tempfile's own error would name a file the user never chose.
    fs::metadata(directory)?;
    tempfile::Builder::new().prefix(".specular").permissions(Permissions::from_mode(0o666)).tempfile_in(directory)
}
