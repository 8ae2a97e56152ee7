//! Hearing that a file has changed, at no cost while none does.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::{Host, folder_of};

/// Watches the folders of some files, since editors save by putting a new file in the old one's place.
///
/// It is only a prompt to look: it may call for nothing, and on a network disk or a system without inotify it never
/// calls at all.
pub struct Watcher {
    host: Host,
    files: Vec<PathBuf>,
    folders: BTreeSet<PathBuf>,
    notifier: Option<system::Notifier>,
}

impl Watcher {
    /// `changed` is called on another thread.
    pub fn new(host: &Host, changed: impl Fn() + Send + 'static) -> Self {
        // A user has only 128 inotify instances, and a lab is one user many times over.
        let notifier = if host.is_lab() { None } else { system::Notifier::new(changed) };
        Self { host: host.clone(), files: Vec::new(), folders: BTreeSet::new(), notifier }
    }

    pub fn watch(&mut self, files: Vec<PathBuf>) {
        let Some(notifier) = self.notifier.as_mut().filter(|_| files != self.files) else { return };
        let names = files.iter().flat_map(|file| [file.clone(), self.host.identity(file)]);
        let folders = names.map(|name| folder_of(&name).to_owned()).collect();
        if folders != self.folders {
            notifier.watch(&folders);
            self.folders = folders;
        }
        self.files = files;
    }
}

#[cfg(target_os = "linux")]
mod system {
    use std::collections::BTreeSet;
    use std::fs::File;
    use std::io::Read;
    use std::os::fd::OwnedFd;
    use std::path::PathBuf;
    use std::time::Duration;

    use rustix::fs::inotify::{self, CreateFlags, WatchFlags};

    /// Lets an editor finish a save of several moves, and keeps a busy folder from keeping lazystep busy.
    const SETTLING_TIME: Duration = Duration::from_millis(100);

    pub struct Notifier {
        inotify: OwnedFd,
        watches: Vec<i32>,
    }

    impl Notifier {
        pub fn new(changed: impl Fn() + Send + 'static) -> Option<Self> {
            let inotify = inotify::init(CreateFlags::CLOEXEC).ok()?;
            let mut events = File::from(inotify.try_clone().ok()?);
            let listen = move || {
                while events.read(&mut [0; 4096]).is_ok() {
                    std::thread::sleep(SETTLING_TIME);
                    changed();
                }
            };
            std::thread::Builder::new().spawn(listen).ok()?;
            Some(Self { inotify, watches: Vec::new() })
        }

        pub fn watch(&mut self, folders: &BTreeSet<PathBuf>) {
            for watch in self.watches.drain(..) {
                let _ = inotify::remove_watch(&self.inotify, watch);
            }
            let flags = WatchFlags::CLOSE_WRITE | WatchFlags::MOVED_TO;
            self.watches.extend(folders.iter().flat_map(|folder| inotify::add_watch(&self.inotify, folder, flags)));
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    pub enum Notifier {}

    impl Notifier {
        pub fn new(_changed: impl Fn()) -> Option<Self> {
            None
        }

        pub fn watch(&mut self, _folders: &std::collections::BTreeSet<std::path::PathBuf>) {
            match *self {}
        }
    }
}
