//! Writing a file so that it is never seen, or left, half written.

use std::fs::{self, DirBuilder, File, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustix::fs::Access;
use rustix::io::Errno;
use tempfile::NamedTempFile;

use super::{folder_of, require_regular};

const MAX_LINKS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Replaced {
    Done,
    /// Something else has changed the file, and nothing was written.
    NotAsExpected,
}

pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let target = follow_links(path)?;
    let original = match fs::metadata(&target) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        found => Some(found?),
    };
    if let Some(original) = &original {
        require_regular(original)?;
        // Renaming needs no permission on the file itself, so it has to be asked for.
        if original.permissions().readonly() || rustix::fs::access(&target, Access::WRITE_OK).is_err() {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
    }
    let draft = draft(&target, if original.is_some() { 0o600 } else { 0o666 }, bytes)?;
    if let Some(original) = original {
        // Only root may give a file away, and some file systems have no modes. Neither should stop a save.
        let _ = std::os::unix::fs::fchown(&draft, None, Some(original.gid()));
        let _ = std::os::unix::fs::fchown(&draft, Some(original.uid()), None);
        let _ = draft.as_file().set_permissions(original.permissions());
    }
    draft.as_file().sync_all()?;
    draft.persist(target)?;
    Ok(())
}

/// Does not wait for the disk: this runs between keys, and has only to outlive the process.
pub fn write_private(path: &Path, bytes: &[u8]) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder_of(path))?;
    draft(path, 0o600, bytes)?.persist(path)?;
    Ok(())
}

/// Keeps other copies of lazystep from saving in the file's folder until the result is dropped. A copy that was
/// suspended in mid-save is waited for only briefly.
pub fn take_turn(path: &Path) -> Option<File> {
    let folder = File::open(folder_of(&follow_links(path).ok()?)).ok()?;
    for _ in 0..50 {
        match folder.try_lock() {
            Err(fs::TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(10)),
            _ => break,
        }
    }
    Some(folder)
}

/// A temporary file beside `target`, which goes away unless it is persisted.
fn draft(target: &Path, mode: u32, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".lazystep-").permissions(Permissions::from_mode(mode));
    let mut draft = builder.tempfile_in(folder_of(target)).map_err(|error| match error.kind() {
        // The library's message names the temporary file, which means nothing to the user.
        io::ErrorKind::NotFound => Errno::NOENT.into(),
        io::ErrorKind::StorageFull => Errno::NOSPC.into(),
        io::ErrorKind::PermissionDenied => io::Error::new(error.kind(), "its folder is read-only"),
        kind => io::Error::from(kind),
    })?;
    draft.as_file_mut().write_all(bytes)?;
    Ok(draft)
}

/// The file that a chain of symbolic links ends at, whether or not it exists.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(Errno::LOOP.into())
}
