//! Takes requests in order and, between them, lets the game run.

use std::sync::mpsc::{Receiver, TryRecvError};

use pip_interpreter::debug::{Motion, Reason, Report};
use pip_interpreter::{Answer, Event};
use serde_json::{Value, json};

use super::breakpoints::Breakpoints;
use super::client::{Client, Conventions, Outcome, parse};
use super::console::Console;
use super::inspection::{self, EvaluateArguments, References};
use super::launch::Launch;
use crate::escaping::one_line;

/// The game.
const THREAD: u64 = 1;

pub(super) struct Session {
    client: Client,
    console: Console,
    conventions: Conventions,
    breakpoints: Breakpoints,
    references: References,
    launch: Option<Launch>,
    phase: Phase,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The game starts once it is launched and the client has set its breakpoints, in any order.
    Waiting {
        is_configured: bool,
    },
    Running,
    Stopped,
    Over,
}

impl Session {
    pub(super) fn new() -> Self {
        Self {
            client: Client::new(),
            console: Console::default(),
            conventions: Conventions::default(),
            breakpoints: Breakpoints::default(),
            references: References::default(),
            launch: None,
            phase: Phase::Waiting { is_configured: false },
        }
    }

    /// `None` is a message that could not be read.
    pub(super) fn serve(mut self, incoming: &Receiver<Option<Value>>) {
        while !self.client.is_gone {
            let next = match self.phase {
                Phase::Running => incoming.try_recv(),
                _ => incoming.recv().map_err(TryRecvError::from),
            };
            match next {
                Ok(message) => self.receive(&message.unwrap_or_default()),
                Err(TryRecvError::Disconnected) => return,
                Err(TryRecvError::Empty) => {}
            }
            // Also straight after a request, so that a short step is over before the next is read.
            self.run();
            self.console.flush(&mut self.client);
            self.client.flush();
        }
    }

    fn receive(&mut self, message: &Value) {
        self.client.hold_events();
        let outcome = match (message["type"].as_str(), message["command"].as_str()) {
            (Some("request"), Some(command)) if message["seq"].is_i64() => {
                match &message["arguments"] {
                    // To a client in Lua, an empty object and an empty list are the same.
                    none if none.is_null() || *none == json!([]) => {
                        self.carry_out(command, &json!({}))
                    }
                    arguments @ Value::Object(_) => self.carry_out(command, arguments),
                    _ => Err("a request's `arguments` must be an object".into()),
                }
            }
            _ if message.is_null() => Err("this message is not JSON with a Content-Length".into()),
            _ => Err(
                "a message must be an object with a `seq`, the `type` \"request\" and a `command`"
                    .into(),
            ),
        };
        self.client.respond(message, outcome);
    }

    fn carry_out(&mut self, command: &str, arguments: &Value) -> Outcome {
        if arguments.get("threadId").is_some_and(|thread| *thread != THREAD) {
            return Err(format!("there is no such thread: the game's `threadId` is {THREAD}"));
        }
        let (phase, conventions) = (self.phase, self.conventions);
        let stopped = stopped(self.launch.as_mut(), phase);
        match command {
            "initialize" => self.initialize(arguments),
            "launch" => self.launch(arguments),
            "configurationDone" => {
                if let Phase::Waiting { is_configured } = &mut self.phase {
                    *is_configured = true;
                }
                self.start_if_ready()
            }
            "setBreakpoints" => self.breakpoints.set(arguments, self.launch.as_mut(), conventions),
            // Every fault stops the game, so there are no filters to choose from.
            "setExceptionBreakpoints" => Ok(json!({})),
            "threads" => {
                let title = self.launch.as_ref().map(|it| one_line(it.debugger.game().title()));
                Ok(json!({"threads": [{"id": THREAD, "name": title.unwrap_or("Game".into())}]}))
            }
            "continue" => {
                self.resume(Motion::Continue).map(|_| json!({"allThreadsContinued": true}))
            }
            "next" => self.resume(Motion::StepOver),
            "stepIn" => self.resume(Motion::StepIn),
            "stepOut" => self.resume(Motion::StepOut),
            "stepBack" => self.resume(Motion::StepBack),
            "reverseContinue" => self.resume(Motion::ReverseContinue),
            "pause" if phase == Phase::Running => {
                self.launch.iter_mut().for_each(|launch| launch.debugger.pause());
                Ok(json!({}))
            }
            "pause" => stopped.map(|_| json!({})),
            "stackTrace" => inspection::stack_trace(arguments, stopped?, conventions),
            "scopes" => self.references.scopes(arguments, &stopped?.debugger),
            "variables" => self.references.variables(arguments, &mut stopped?.debugger),
            "exceptionInfo" => inspection::exception_info(&stopped?.debugger),
            "evaluate" => self.evaluate(&parse(arguments)?),
            "terminate" => {
                self.end(None);
                Ok(json!({}))
            }
            "disconnect" => {
                (self.phase, self.client.is_gone) = (Phase::Over, true);
                Ok(json!({}))
            }
            "attach" => Err("a game cannot be attached to; `launch` it".into()),
            _ => Err(format!("this debugger has no request {}", pip_analysis::quote(command))),
        }
    }

    fn initialize(&mut self, arguments: &Value) -> Outcome {
        self.conventions = parse(arguments)?;
        self.client.event("initialized", json!({}));
        Ok(json!({
            "supportsConfigurationDoneRequest": true,
            "supportsConditionalBreakpoints": true,
            "supportsHitConditionalBreakpoints": true,
            "supportsLogPoints": true,
            "supportsEvaluateForHovers": true,
            "supportsStepBack": true,
            "supportsExceptionInfoRequest": true,
            "supportsDelayedStackTraceLoading": true,
            "supportsTerminateRequest": true,
        }))
    }

    fn launch(&mut self, arguments: &Value) -> Outcome {
        if self.launch.is_some() {
            return Err("a game has been launched already; start another debugger".into());
        }
        let launch = self.launch.insert(Launch::new(arguments)?);
        for breakpoint in self.breakpoints.launch(launch, self.conventions) {
            self.client.event("breakpoint", json!({"reason": "changed", "breakpoint": breakpoint}));
        }
        self.start_if_ready()
    }

    fn start_if_ready(&mut self) -> Outcome {
        if let (Some(launch), Phase::Waiting { is_configured: true }) =
            (&mut self.launch, self.phase)
        {
            launch.debugger.resume(if launch.stops_on_entry {
                Motion::Enter
            } else {
                Motion::Continue
            });
            self.phase = Phase::Running;
        }
        Ok(json!({}))
    }

    fn resume(&mut self, motion: Motion) -> Outcome {
        if self.phase != Phase::Running || motion != Motion::Continue {
            stopped(self.launch.as_mut(), self.phase)?.debugger.resume(motion);
            self.phase = Phase::Running;
        }
        Ok(json!({}))
    }

    fn evaluate(&mut self, asked: &EvaluateArguments) -> Outcome {
        let debugger = &mut stopped(self.launch.as_mut(), self.phase)?.debugger;
        let typed = asked.expression.trim();
        let is_number = !typed.is_empty() && typed.bytes().all(|byte| byte.is_ascii_digit());
        // No expression starts with `>`.
        let line = typed.strip_prefix('>');
        let is_answer = asked.context.as_deref() == Some("repl") && (is_number || line.is_some());
        let Some(question) = debugger.question().filter(|_| is_answer) else {
            return self.references.evaluate(asked, debugger);
        };
        let (answer, prompt) = (Answer::Text(line.unwrap_or(typed).into()), question.prompt);
        let picked = prompt.fit(answer.clone()).map(|answer| match answer {
            Answer::Option(option) => prompt.options[option - 1].to_string(),
            Answer::Text(text) => text,
        });
        let count = prompt.options.len();
        let (Some(picked), Ok(())) = (picked, debugger.answer(answer)) else {
            return Err(format!("there is no option {typed}; the options are 1 to {count}"));
        };
        self.phase = Phase::Running;
        self.client.event("continued", json!({"threadId": THREAD, "allThreadsContinued": true}));
        Ok(json!({"result": one_line(&picked), "variablesReference": 0}))
    }

    /// Lets a running game go on for a moment.
    fn run(&mut self) {
        const MOST_REPORTS: usize = 256;
        for _ in 0..MOST_REPORTS {
            let (Phase::Running, Some(Launch { debugger, is_debugged, .. })) =
                (self.phase, &mut self.launch)
            else {
                return;
            };
            match debugger.advance() {
                Report::Busy => return,
                Report::NeedsThought { earlier } => return self.think(earlier),
                Report::Log(text) => self.console.remark(&text),
                Report::Answered { prompt, option } => {
                    self.console.pick(&prompt, option, debugger.game())
                }
                Report::Event(event) => {
                    self.console.narrate(&event, debugger.game(), &mut self.client);
                    if let Event::End { .. } | Event::Fault(_) = event {
                        self.end(Some(matches!(event, Event::Fault(_)).into()));
                    }
                }
                Report::Stopped(Reason::Fault(fault)) if !*is_debugged => {
                    self.console.fault(&fault, &mut self.client);
                    self.end(Some(1));
                }
                Report::Stopped(reason) => self.stop(&reason),
            }
        }
    }

    fn think(&mut self, earlier: usize) {
        if self.launch.as_mut().is_some_and(|launch| launch.think(earlier).is_err()) {
            self.console
                .remark("The bots have lost track of this game, which is a bug in pip-lsp.");
            self.end(None);
        }
    }

    fn stop(&mut self, reason: &Reason) {
        let Some(Launch { debugger, .. }) = &self.launch else { return };
        if let Some(question) = debugger.question().filter(|question| question.is_reached) {
            self.console.ask(&question, debugger.game());
        }
        let mut body = match reason {
            Reason::Entry => json!({"reason": "entry"}),
            Reason::Step => json!({"reason": "step"}),
            Reason::Pause => json!({"reason": "pause"}),
            Reason::Breakpoints(ids) => json!({"reason": "breakpoint", "hitBreakpointIds": ids}),
            Reason::Prompt => json!({"reason": "prompt", "description": "Waiting for an answer"}),
            Reason::Fault(fault) => {
                self.console.fault(fault, &mut self.client);
                let text = one_line(&format!("{}: {}", fault.code, fault.summary()));
                json!({"reason": "exception", "description": "Paused on a fault", "text": text})
            }
        };
        (body["threadId"], body["allThreadsStopped"]) = (THREAD.into(), true.into());
        self.phase = Phase::Stopped;
        self.references.expire();
        self.console.flush(&mut self.client);
        self.client.event("stopped", body);
    }

    /// With the status that `run` would exit with, if the game has come to its own end.
    fn end(&mut self, status: Option<u8>) {
        if std::mem::replace(&mut self.phase, Phase::Over) != Phase::Over {
            self.console.flush(&mut self.client);
            if let Some(status) = status {
                self.client.event("exited", json!({"exitCode": status}));
            }
            self.client.event("terminated", json!({}));
        }
    }
}

fn stopped(launch: Option<&mut Launch>, phase: Phase) -> Outcome<&mut Launch> {
    match (launch, phase) {
        (Some(launch), Phase::Stopped) => Ok(launch),
        (_, Phase::Running) => Err("the game is running; pause it first".into()),
        (_, Phase::Over) => Err("the game is over".into()),
        _ => Err("no game has started; that takes `launch` and `configurationDone`".into()),
    }
}
