//! Drives a process in a pseudo-terminal, and keeps the screen that a terminal would show.

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::time::{Duration, Instant};

use filedescriptor::{FileDescriptor, POLLIN, pollfd};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize};
use rustix::process::{Pid, Signal};
use rustix::termios::LocalModes;

use super::sandbox::{BINARY, Sandbox};

/// Reached only when a test fails.
const PATIENCE: Duration = Duration::from_secs(60);
const PAUSE: Duration = Duration::from_millis(20);

pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const CTRL_S: &str = "\x13";
pub const CTRL_Z: &str = "\x1a";

pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    /// `None` once the line has dropped.
    line: Option<(Box<dyn MasterPty + Send>, FileDescriptor)>,
    parser: vt100::Parser,
    /// Every byte that the process has sent.
    pub received: Vec<u8>,
}

impl Pty {
    pub fn lazystep(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::spawn(Self::command(sandbox, BINARY, arguments))
    }

    pub fn command(sandbox: &Sandbox, program: &str, arguments: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(sandbox.path(""));
        command.env_clear();
        sandbox.environment().into_iter().for_each(|(name, value)| command.env(name, value));
        command
    }

    pub fn spawn(command: CommandBuilder) -> Self {
        let pair = portable_pty::native_pty_system().openpty(PtySize::default()).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let stream = FileDescriptor::dup(&pair.master.as_raw_fd().unwrap()).unwrap();
        let parser = vt100::Parser::new(non_zero(24), non_zero(80), 0);
        Self { child, line: Some((pair.master, stream)), parser, received: Vec::new() }
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub fn process_id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.line.as_mut().unwrap().1.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(non_zero(rows), non_zero(cols));
        self.line.as_ref().unwrap().0.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    pub fn signal(&self, signal: Signal) {
        rustix::process::kill_process(Pid::from_raw(self.process_id() as i32).unwrap(), signal).unwrap();
    }

    pub fn hang_up(&mut self) {
        self.line = None;
    }

    /// Waits until the screen shows `text`.
    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.until(text, |pty| pty.screen().contents().contains(text))
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut is_so: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let start = Instant::now();
        while !is_so(self) {
            assert!(start.elapsed() < PATIENCE, "waited in vain for {what:?}:\n{}", self.screen().contents());
            self.receive(PAUSE);
        }
        self
    }

    /// Takes in output until none has come for `quiet`.
    pub fn settle(&mut self, quiet: Duration) -> &mut Self {
        while self.receive(quiet) {}
        self
    }

    /// Waits for the process to end.
    #[track_caller]
    pub fn exit_code(&mut self) -> u32 {
        self.until("the process to end", |pty| pty.child.try_wait().unwrap().is_some()).settle(PAUSE);
        self.child.wait().unwrap().exit_code()
    }

    /// Whether the terminal is as a shell would want it.
    pub fn is_restored(&self) -> bool {
        let modes = rustix::termios::tcgetattr(&self.line.as_ref().unwrap().1).unwrap().local_modes;
        let screen = self.screen();
        modes.contains(LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG)
            && !(screen.alternate_screen() || screen.hide_cursor() || screen.bracketed_paste())
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }

    fn receive(&mut self, patience: Duration) -> bool {
        let mut bytes = [0; 1 << 14];
        let count = self.line.as_mut().map_or(0, |(master, stream)| {
            let mut watched = [pollfd { fd: master.as_raw_fd().unwrap(), events: POLLIN, revents: 0 }];
            let is_ready = filedescriptor::poll(&mut watched, Some(patience)).is_ok_and(|ready| ready > 0);
            if is_ready { stream.read(&mut bytes).unwrap_or(0) } else { 0 }
        });
        if count == 0 {
            std::thread::sleep(PAUSE / 4);
        }
        self.parser.process(&bytes[..count]);
        self.received.extend(&bytes[..count]);
        count > 0
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}

fn non_zero(size: u16) -> NonZeroU16 {
    NonZeroU16::new(size).unwrap()
}
