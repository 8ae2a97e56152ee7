//! Hearing that a file has changed, at no cost while none does.

use std::path::PathBuf;

use super::Host;

/// A prompt to look at some files again. It may call for nothing, and on a network disk or a system without inotify it
/// never calls at all.
pub struct Watcher {
    host: Host,
    files: Vec<PathBuf>,
    notifier: Option<system::Notifier>,
}

impl Watcher {
    /// `changed` is called on another thread.
    pub fn new(host: &Host, changed: impl Fn() + Send + 'static) -> Self {
        // A user has only 128 inotify instances, and a lab is one user many times over.
        let notifier = if host.is_lab() { None } else { system::Notifier::new(changed) };
        Self { host: host.clone(), files: Vec::new(), notifier }
    }

    pub fn watch(&mut self, files: Vec<PathBuf>) {
        let Some(notifier) = self.notifier.as_mut().filter(|_| files != self.files) else { return };
        notifier.watch(files.iter().flat_map(|file| [file.clone(), self.host.identity(file)]).collect());
        self.files = files;
    }
}

#[cfg(target_os = "linux")]
mod system {
    use std::ffi::CStr;
    use std::mem::MaybeUninit;
    use std::os::fd::OwnedFd;
    use std::path::PathBuf;
    use std::sync::{Arc, Mutex};
    use std::time::Duration;

    use rustix::fs::inotify::{self, CreateFlags, Reader, WatchFlags};
    use rustix::io::Errno;

    use crate::host::folder_of;

    /// Lets an editor finish a save of several moves.
    const SETTLING_TIME: Duration = Duration::from_millis(50);

    pub struct Notifier {
        inotify: OwnedFd,
        watches: Vec<i32>,
        files: Arc<Mutex<Vec<PathBuf>>>,
    }

    impl Notifier {
        pub fn new(changed: impl Fn() + Send + 'static) -> Option<Self> {
            let inotify = inotify::init(CreateFlags::CLOEXEC).ok()?;
            let files = Arc::new(Mutex::new(Vec::new()));
            let (source, watched) = (inotify.try_clone().ok()?, Arc::clone(&files));
            let listen = move || {
                let mut buffer = [MaybeUninit::uninit(); 4096];
                let mut events = Reader::new(source, &mut buffer);
                loop {
                    match events.next() {
                        Ok(event) if event.file_name().is_some_and(|name| is_among(name, &watched)) => {
                            std::thread::sleep(SETTLING_TIME);
                            changed();
                        }
                        Ok(_) | Err(Errno::INTR) => {}
                        Err(_) => break,
                    }
                }
            };
            std::thread::Builder::new().spawn(listen).ok()?;
            Some(Self { inotify, watches: Vec::new(), files })
        }

        /// Watches the files' folders, since editors save by putting a new file in the old one's place.
        pub fn watch(&mut self, files: Vec<PathBuf>) {
            for watch in self.watches.drain(..) {
                let _ = inotify::remove_watch(&self.inotify, watch);
            }
            let flags = WatchFlags::CLOSE_WRITE | WatchFlags::MOVED_TO;
            self.watches
                .extend(files.iter().flat_map(|file| inotify::add_watch(&self.inotify, folder_of(file), flags)));
            if let Ok(mut watched) = self.files.lock() {
                *watched = files;
            }
        }
    }

    fn is_among(name: &CStr, files: &Mutex<Vec<PathBuf>>) -> bool {
        let has_name = |file: &PathBuf| file.file_name().is_some_and(|own| own.as_encoded_bytes() == name.to_bytes());
        files.lock().is_ok_and(|files| files.iter().any(has_name))
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    pub enum Notifier {}

    impl Notifier {
        pub fn new(_changed: impl Fn()) -> Option<Self> {
            None
        }

        pub fn watch(&mut self, _files: Vec<std::path::PathBuf>) {
            match *self {}
        }
    }
}
