//! Both ends of a playtest. One engine keeps its books, and any number of others play its batches.
//! Plans and tallies go between them as text, which the page does not read.

use std::sync::Arc;

use pip_play::playtest::{Ledger, Overview, Plan, Playtest, Report, Request, Tally, Worker};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::call::{Problem, Reply, playable, read, reply};

const MOST_MARKS: usize = 1000;

#[derive(Default)]
pub(crate) struct Playtests {
    books: Option<Books>,
    worker: Option<Worker>,
}

struct Books {
    playtest: Playtest,
    /// Of the stage under way.
    ledger: Option<Ledger>,
    reports: Vec<Report>,
}

#[derive(Deserialize)]
struct Open {
    file: String,
    seed: u64,
    #[serde(flatten)]
    request: Request,
}

/// With the time that the stage has taken.
#[derive(Deserialize)]
struct HandIn {
    #[serde(default)]
    tallies: Option<String>,
    seconds: f64,
}

#[derive(Deserialize)]
struct Join {
    plan: String,
}

/// `to` is left out.
#[derive(Deserialize)]
struct Batches {
    from: u64,
    to: u64,
}

impl Playtests {
    pub(crate) fn call(&mut self, method: &str, params: &str) -> Reply {
        match (method, &mut self.books, &mut self.worker) {
            ("open", ..) => {
                let Open { file, seed, request } = read(params)?;
                let playtest = Playtest::new(&playable(params)?, &file, request, seed)?;
                self.books
                    .insert(Books { playtest, ledger: None, reports: Vec::new() })
                    .next_stage()
            }
            ("add", Some(books), _) => books.add(read(params)?),
            ("close", Some(books), _) => {
                let seconds = read::<HandIn>(params)?.seconds;
                let closed = books.ledger.take().map(|it| books.playtest.close(it, seconds));
                books.reports.extend(closed.into_iter().flatten());
                books.next_stage()
            }
            ("report", Some(books), _) => {
                let overview = Overview::of(std::mem::take(&mut books.reports));
                reply(json!({"marks": marks(&overview, &playable(params)?), "overview": overview}))
            }
            ("join", ..) => {
                let plan: Plan = read(&read::<Join>(params)?.plan)?;
                let code = pip_play::compile_with(&playable(params)?, plan.settings())?;
                self.worker = Some(Worker::new(Arc::new(code), plan));
                reply(())
            }
            ("play", _, Some(worker)) => {
                let (Batches { from, to }, mut tallies) = (read(params)?, Vec::new());
                (from..to).for_each(|batch| worker.play(batch, || false, |it| tallies.push(it)));
                reply(reply(tallies)?)
            }
            _ => Err(Problem::no_such(method)),
        }
    }
}

impl Books {
    /// Null once the playtest is over.
    fn next_stage(&mut self) -> Reply {
        self.ledger = self.playtest.next_stage();
        let Some(ledger) = &self.ledger else { return reply(()) };
        let (plan, progress) = (ledger.plan(), self.playtest.progress(ledger, 0.0));
        reply(json!({"plan": reply(plan)?, "batches": plan.batches(), "progress": progress}))
    }

    fn add(&mut self, HandIn { tallies, seconds }: HandIn) -> Reply {
        let ledger = self.ledger.as_mut().ok_or_else(|| String::from("no stage is under way"))?;
        read::<Vec<Tally>>(&tallies.unwrap_or_default())?.into_iter().for_each(|it| ledger.add(it));
        let progress = self.playtest.progress(ledger, seconds);
        reply(
            json!({"enough": ledger.has_enough(), "backlog": ledger.backlog(), "progress": progress}),
        )
    }
}

/// What stands in the editor until the next edit. Places count UTF-16 units, as JavaScript does.
fn marks(overview: &Overview, analysis: &pip_analysis::Analysis) -> Vec<Value> {
    let text = analysis.lines().text();
    let place = |offset: pip_analysis::TextSize| text[..offset.into()].encode_utf16().count();
    let mark = |kind: &str, range: pip_analysis::TextRange, label: &str, message: &str| json!({"kind": kind, "from": place(range.start()), "to": place(range.end()), "label": label, "message": message});
    let faults = overview
        .faults
        .iter()
        .map(|it| mark("fault", it.found.fault.range, it.found.code, &overview.fault_note(it)));
    let unreached = overview
        .unreached
        .iter()
        .map(|it| mark("unreached", it.range, "never-ran", &overview.unreached_note(it)));
    let shares = overview
        .share_notes()
        .into_iter()
        .map(|it| mark("share", it.range, &it.label, &it.explanation));
    faults.chain(unreached).chain(shares).take(MOST_MARKS).collect()
}
