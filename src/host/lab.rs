//! Keeps paths inside a lab's folder.

use std::io;
use std::path::{Component, Path, PathBuf};

use rustix::io::Errno;

#[derive(Debug)]
pub struct Lab {
    /// Absolute, with no symbolic link in it.
    root: PathBuf,
}

impl Lab {
    pub fn new(folder: &Path) -> io::Result<Self> {
        let root = folder.canonicalize()?;
        if root.is_dir() { Ok(Self { root }) } else { Err(Errno::NOTDIR.into()) }
    }

    /// The real place of an existing file or folder inside the lab.
    ///
    /// The path is walked a name at a time and refused at the first step outside, so the answer never depends on what
    /// is there, and does not tell whether it exists.
    pub fn resolve(&self, path: &Path) -> io::Result<PathBuf> {
        let mut place = self.root.clone();
        for component in path.strip_prefix(&self.root).unwrap_or(path).components() {
            match component {
                Component::CurDir => {}
                Component::RootDir | Component::Prefix(_) => return Err(outside()),
                Component::ParentDir => drop(place.pop()),
                Component::Normal(name) => {
                    place.push(name);
                    if place.symlink_metadata()?.is_symlink() {
                        place = place.canonicalize().map_err(|_| outside())?;
                    }
                }
            }
            if !place.starts_with(&self.root) {
                return Err(outside());
            }
        }
        Ok(place)
    }
}

fn outside() -> io::Error {
    io::Error::new(io::ErrorKind::PermissionDenied, "it is outside the lab's folder")
}
