//! The threads that wait for keys, signals and a hang-up, and send them all down one channel.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use rustix::event::{PollFd, PollFlags};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH};
use signal_hook::iterator::Signals;

use super::modes;

/// How long the main thread has to stop by itself, and then how long restoring the terminal may take.
const GRACE: Duration = Duration::from_millis(700);

/// Long enough for crossterm to look for more input, which it does not do with no time at all.
const GLANCE: Duration = Duration::from_micros(200);

/// How long Esc waits to see whether it is the start of another key.
const ESCAPE_DELAY: Duration = Duration::from_millis(20);

pub enum Message {
    /// All the events that were waiting.
    Input(Vec<Event>),
    FileChanged,
    /// The process was stopped and is running again.
    Continued,
    /// A signal asks the process to end. A hang-up without a signal counts as SIGHUP.
    Stop(i32),
}

/// Reads the terminal on a thread of its own.
pub struct Keyboard {
    is_stopping: Arc<AtomicBool>,
    reader: Option<JoinHandle<()>>,
}

impl Keyboard {
    pub fn start(messages: Sender<Message>) -> io::Result<Self> {
        // The first call makes crossterm listen for SIGWINCH, which `stop` relies on.
        event::poll(Duration::ZERO)?;
        let is_stopping = Arc::new(AtomicBool::new(false));
        let should_stop = Arc::clone(&is_stopping);
        let read = move || {
            while !should_stop.load(Ordering::SeqCst) {
                let events = waiting_events();
                let has_failed = events.is_err();
                if messages.send(events.map_or(Message::Stop(SIGHUP), Message::Input)).is_err() || has_failed {
                    break;
                }
            }
        };
        Ok(Self { is_stopping, reader: Some(thread::Builder::new().spawn(read)?) })
    }

    /// Leaves the terminal's input to another program.
    pub fn stop(&mut self) {
        self.is_stopping.store(true, Ordering::SeqCst);
        // A resize is the one thing besides a key that ends crossterm's wait.
        if let (Some(reader), Ok(())) = (self.reader.take(), signal_hook::low_level::raise(SIGWINCH)) {
            let _ = reader.join();
        }
    }
}

/// While this is set, Ctrl-C and Ctrl-\ are meant for the program that has the terminal.
pub type Lent = Arc<AtomicBool>;

pub fn watch_signals(messages: Sender<Message>, is_lent: Lent) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGCONT])?;
    let listen = move || {
        for signal in signals.forever() {
            match signal {
                SIGCONT => drop(messages.send(Message::Continued)),
                SIGINT | SIGQUIT if is_lent.load(Ordering::SeqCst) => {}
                _ => end_process(&messages, signal),
            }
        }
    };
    thread::Builder::new().spawn(listen).map(drop)
}

/// A dropped line does not always bring SIGHUP, and crossterm then spins for ever without reporting it.
pub fn watch_for_hang_up(messages: Sender<Message>) -> io::Result<()> {
    let listen = move || {
        let terminal = io::stdin();
        let mut watched = [PollFd::new(&terminal, PollFlags::HUP)];
        let result = rustix::io::retry_on_intr(|| rustix::event::poll(&mut watched, None));
        if result.is_ok() && watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            end_process(&messages, SIGHUP);
        }
    };
    thread::Builder::new().spawn(listen).map(drop)
}

/// The shell's convention for a process that a signal ended.
pub fn exit_code(signal: i32) -> u8 {
    128 + signal as u8
}

/// Asks the main thread to stop, and ends the process anyway if it is stuck, as in a write that nobody reads.
fn end_process(messages: &Sender<Message>, signal: i32) -> ! {
    let _ = messages.send(Message::Stop(signal));
    thread::sleep(GRACE);
    let _ = thread::Builder::new().spawn(modes::restore);
    thread::sleep(GRACE / 2);
    std::process::exit(exit_code(signal).into())
}

fn waiting_events() -> io::Result<Vec<Event>> {
    const MAX_BATCH: usize = 4096;
    let mut events = Vec::new();
    loop {
        push_unglued(&mut events, event::read()?);
        join_torn_key(&mut events);
        let may_be_torn = events.iter().rev().take(2).any(|event| code_of(event) == Some(KeyCode::Esc));
        let is_full = events.len() >= MAX_BATCH && !may_be_torn;
        if is_full || !event::poll(if may_be_torn { ESCAPE_DELAY } else { GLANCE })? {
            return Ok(events);
        }
    }
}

/// An arrow key's three bytes can also arrive apart, which reads as Esc and two letters.
fn join_torn_key(events: &mut Vec<Event>) {
    let [.., first, second, third] = events.as_slice() else { return };
    let [Some(KeyCode::Esc), Some(KeyCode::Char('[')), Some(KeyCode::Char(letter))] =
        [first, second, third].map(code_of)
    else {
        return;
    };
    let code = match letter {
        'A' => KeyCode::Up,
        'B' => KeyCode::Down,
        'C' => KeyCode::Right,
        'D' => KeyCode::Left,
        'F' => KeyCode::End,
        'H' => KeyCode::Home,
        _ => return,
    };
    events.truncate(events.len() - 3);
    events.push(Event::Key(code.into()));
}

fn code_of(event: &Event) -> Option<KeyCode> {
    event.as_key_event().map(|key| key.code)
}

/// On a poor line Esc and the key after it arrive together, which reads as Alt and that key. Only Alt-B and Alt-F,
/// which macOS sends for Option and an arrow, are taken at their word.
fn push_unglued(events: &mut Vec<Event>, event: Event) {
    match event {
        Event::Key(key @ KeyEvent { code: KeyCode::Char(letter), modifiers, .. })
            if modifiers.contains(KeyModifiers::ALT) && !matches!(letter, 'b' | 'f') =>
        {
            events.push(Event::Key(KeyCode::Esc.into()));
            events.push(Event::Key(KeyEvent { modifiers: modifiers - KeyModifiers::ALT, ..key }));
        }
        other => events.push(other),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(codes: &[KeyCode]) -> Vec<Event> {
        codes.iter().map(|&code| Event::Key(code.into())).collect()
    }

    #[test]
    fn an_arrow_that_arrives_in_pieces_is_one_key() {
        let mut events = keys(&[KeyCode::Enter, KeyCode::Esc, KeyCode::Char('['), KeyCode::Char('C')]);
        join_torn_key(&mut events);
        assert_eq!(events, keys(&[KeyCode::Enter, KeyCode::Right]));
    }

    #[test]
    fn esc_and_a_key_that_arrive_together_are_two() {
        let mut events = Vec::new();
        push_unglued(&mut events, Event::Key(KeyEvent::new(KeyCode::Char('q'), KeyModifiers::ALT)));
        assert_eq!(events, keys(&[KeyCode::Esc, KeyCode::Char('q')]));
    }
}
