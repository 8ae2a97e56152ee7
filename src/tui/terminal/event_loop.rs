//! The event loop: connects the [`App`] to a real terminal.
//!
//! Idle, every thread is blocked. Otherwise the loop handles all waiting input, then draws once.

use std::collections::VecDeque;
use std::io;
use std::ops::ControlFlow::{self, Break, Continue};
use std::path::Path;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use crossterm::event::Event;
use ratatui::Terminal;
use rustix::process::Signal;

use super::backend::AnsiBackend;
use super::keyboard::Keyboard;
use super::messages::{self, Lent, Message};
use super::modes::{self, FullScreen, Output};
use crate::host::{self, Host, Watcher};
use crate::tui::{App, Request};

/// How often the progress of a long move is drawn.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// Long enough for a signal to reach any thread.
const SIGNAL_DELAY: Duration = Duration::from_millis(100);

/// A key looks at the disk at most this often, for the changes that no watcher reports.
const DISK_INTERVAL: Duration = Duration::from_secs(1);

/// Why the screen closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closed {
    Quit,
    Idle,
    /// By a signal or a hang-up, with the exit code for it.
    Signalled(u8),
}

/// Shows the app until it quits, the process is told to end, or no key has been pressed for `idle_timeout`.
pub fn run(app: &mut App, host: &Host, idle_timeout: Option<Duration>) -> io::Result<Closed> {
    let (sender, messages) = mpsc::channel();
    let is_lent = Lent::default();
    messages::watch_signals(sender.clone(), Lent::clone(&is_lent))?;
    let changes = sender.clone();
    let now = Instant::now();
    let mut event_loop = EventLoop {
        watcher: Watcher::new(host, move || drop(changes.send(Message::FileChanged))),
        display: Display::open(app)?,
        keyboard: Keyboard::start(sender.clone())?,
        app,
        host,
        sender,
        messages,
        events: VecDeque::new(),
        question: None,
        is_lent,
        idle_timeout,
        is_stale: true,
        last_input: now,
        last_draw: now,
        last_disk_check: now,
    };
    let closed = loop {
        if let Break(closed) = event_loop.turn() {
            break closed;
        }
    };
    event_loop.app.keep_edits();
    closed
}

type Flow = ControlFlow<io::Result<Closed>>;

struct EventLoop<'a> {
    app: &'a mut App,
    host: &'a Host,
    /// `None` while another program has the terminal.
    display: Option<Display>,
    keyboard: Keyboard,
    watcher: Watcher,
    sender: Sender<Message>,
    messages: Receiver<Message>,
    /// Read from the terminal and not yet handled, each with the time of its arrival.
    events: VecDeque<(Event, Instant)>,
    /// The question on the screen, and when it was first drawn.
    question: Option<(String, Instant)>,
    is_lent: Lent,
    idle_timeout: Option<Duration>,
    /// The app has changed since it was last drawn.
    is_stale: bool,
    last_input: Instant,
    last_draw: Instant,
    last_disk_check: Instant,
}

impl EventLoop<'_> {
    /// Does a slice of work, draws if that is due, and handles whatever has arrived.
    fn turn(&mut self) -> Flow {
        if self.app.is_busy() {
            self.app.work();
            self.is_stale |= !self.app.is_busy() || self.last_draw.elapsed() >= PROGRESS_INTERVAL;
        }
        if std::mem::take(&mut self.is_stale) {
            self.draw();
        }
        let time_left = self.idle_timeout.map(|timeout| timeout.saturating_sub(self.last_input.elapsed()));
        let until_pause = self.app.patience().map(|pause| pause.saturating_sub(self.last_input.elapsed()));
        let mut next = match time_left.into_iter().chain(until_pause).min() {
            _ if self.app.is_busy() => self.messages.try_recv().ok(),
            Some(time_left) => self.messages.recv_timeout(time_left).ok(),
            None => self.messages.recv().ok(),
        };
        if next.is_none() && time_left.is_some_and(|time_left| time_left.is_zero()) {
            return Break(Ok(Closed::Idle));
        }
        if next.is_none() && until_pause.is_some_and(|left| left.is_zero()) {
            self.is_stale |= self.app.is_holding_key();
            let request = self.app.pause();
            self.grant(request)?;
        }
        while let Some(message) = next {
            self.receive(message)?;
            next = self.messages.try_recv().ok();
        }
        self.handle_events()
    }

    fn receive(&mut self, message: Message) -> Flow {
        match message {
            Message::Input { events, arrival } => self.events.extend(events.into_iter().map(|event| (event, arrival))),
            Message::Resized => self.start_afresh(),
            Message::FileChanged => {
                self.watcher.renew();
                self.check_disk();
            }
            Message::Continued => self.take_terminal()?,
            Message::Stop(signal) => {
                // The last keys before a line dropped may be edits.
                while let Some(event) = self.next_event() {
                    self.app.hear(event);
                }
                return Break(Ok(Closed::Signalled(messages::exit_code(signal))));
            }
        }
        Continue(())
    }

    fn handle_events(&mut self) -> Flow {
        if self.events.is_empty() {
            return Continue(());
        }
        if self.last_disk_check.elapsed() >= DISK_INTERVAL {
            self.check_disk();
        }
        while let Some(event) = self.next_event() {
            let request = self.app.hear(event);
            self.grant(request)?;
            self.last_input = Instant::now();
        }
        self.app.keep_edits();
        self.is_stale = true;
        Continue(())
    }

    fn grant(&mut self, request: Option<Request>) -> Flow {
        match request {
            None => {}
            Some(Request::Quit) => return Break(Ok(Closed::Quit)),
            Some(Request::Redraw) => self.start_afresh(),
            Some(Request::Suspend) => self.suspend()?,
            Some(Request::ExternalEditor { path, line }) => self.edit_outside(&path, line)?,
        }
        Continue(())
    }

    /// Drops the keys that arrived before the app's question was drawn: they were not meant as its answer.
    fn next_event(&mut self) -> Option<Event> {
        let asked = self.app.open_question();
        self.question.take_if(|(drawn, _)| asked.as_ref() != Some(drawn));
        let drawn_at = self.question.as_ref().map(|&(_, time)| time);
        let is_timely = |arrival| asked.is_none() || drawn_at.is_some_and(|drawn_at| arrival > drawn_at);
        std::iter::from_fn(|| self.events.pop_front()).find(|&(_, arrival)| is_timely(arrival)).map(|(event, _)| event)
    }

    fn draw(&mut self) {
        self.watcher.watch(self.app.watched_files());
        self.app.prepare();
        if let Some(display) = &mut self.display {
            let asked = self.app.open_question();
            if asked.as_ref() != self.question.as_ref().map(|(drawn, _)| drawn) {
                self.question = asked.map(|words| (words, self.keyboard.after_waiting_keys()));
            }
            display.modes.set_mouse(self.app.wants_mouse());
            let Ok(_) = display.canvas.draw(|frame| self.app.draw(frame));
        }
        self.last_draw = Instant::now();
    }

    /// Forgets what the terminal shows and how large it is.
    fn start_afresh(&mut self) {
        if let Some(display) = &mut self.display {
            display.canvas = blank_canvas(self.app);
        }
        self.is_stale = true;
    }

    fn check_disk(&mut self) {
        self.is_stale |= self.app.check_disk();
        self.last_disk_check = Instant::now();
    }

    fn suspend(&mut self) -> Flow {
        if !self.host.allows_suspending() {
            self.app.notify("There is no shell to return to in a lab; q quits.".to_owned());
            return Continue(());
        }
        self.app.keep_edits();
        self.display = None;
        // Where no shell could resume the process, as under `ssh -t HOST lazystep`, the system ignores this signal.
        stop_job(Signal::TSTP);
        self.take_terminal()
    }

    fn edit_outside(&mut self, path: &Path, line: usize) -> Flow {
        let mut command = match self.host.editor_command(path, line) {
            Ok(command) => command,
            Err(error) => {
                self.app.notify(format!("Cannot start your editor: {}.", host::reason(&error)));
                return Continue(());
            }
        };
        self.app.keep_edits();
        self.keyboard.stop();
        self.is_lent.store(true, Ordering::SeqCst);
        self.display = None;
        let status = command.status();
        self.take_terminal()?;
        self.is_lent.store(false, Ordering::SeqCst);
        self.keyboard = or_close(Keyboard::start(self.sender.clone()))?;
        match status {
            Ok(status) if status.success() => {}
            Ok(status) if status.code() == Some(127) => {
                self.app.notify("Cannot start your editor: check $VISUAL and $EDITOR.".to_owned());
            }
            Ok(status) => self.app.notify(format!("Your editor failed ({status}).")),
            Err(error) => self.app.notify(format!("Cannot start your editor: {}.", host::reason(&error))),
        }
        Continue(())
    }

    /// Sets the terminal up again after another program has had it.
    fn take_terminal(&mut self) -> Flow {
        self.display = None;
        self.question = None;
        self.display = or_close(Display::open(self.app))?;
        self.check_disk();
        self.is_stale = true;
        self.last_input = Instant::now();
        Continue(())
    }
}

struct Display {
    canvas: Terminal<AnsiBackend<Output>>,
    modes: FullScreen,
}

impl Display {
    /// In the background, stays stopped until `fg`. Gives `None` if the process is told to end instead.
    fn open(app: &mut App) -> io::Result<Option<Self>> {
        while !modes::is_in_foreground() {
            // `kill %1` sends SIGCONT with its SIGTERM, which another thread needs a moment to see.
            std::thread::sleep(SIGNAL_DELAY);
            if messages::is_ending() {
                return Ok(None);
            } else if !modes::is_in_foreground() {
                stop_job(Signal::TTOU);
            }
        }
        Ok(Some(Self { modes: FullScreen::enter()?, canvas: blank_canvas(app) }))
    }
}

fn stop_job(signal: Signal) {
    let _ = rustix::process::kill_current_process_group(signal);
    // Another thread may take the signal, so this one waits to be stopped with it.
    std::thread::sleep(SIGNAL_DELAY);
}

/// A cleared screen of the terminal's present size, which the app is told.
fn blank_canvas(app: &mut App) -> Terminal<AnsiBackend<Output>> {
    let size = modes::size();
    app.handle(Event::Resize(size.width, size.height));
    let Ok(mut canvas) = Terminal::new(AnsiBackend::new(Output, size));
    let Ok(()) = canvas.clear();
    canvas
}

fn or_close<T>(result: io::Result<T>) -> ControlFlow<io::Result<Closed>, T> {
    result.map_or_else(|error| Break(Err(error)), Continue)
}
