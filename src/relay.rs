//! The engine behind a toplevel. The plugin writes the goal as S-expressions, since coqtop cannot and sertop's own
//! serialiser crashes on primitive projections. Each message travels as a Coq sentence.

use crate::serve::Engine;
use specular_bridge::sexp::{Document, Reader, Sexp, write_atom};

/// Runs a sentence that changes nothing, and returns its notices or its error.
pub type Run<'a> = &'a mut dyn FnMut(&str) -> Result<String, String>;

fn sentence(message: &str, by: Option<&str>) -> String {
    let tactic = by.map_or_else(String::new, |tactic| format!(" by ({tactic})"));
    format!("Sep Relay \"{}\"{tactic}.", message.replace('"', "\"\""))
}

/// Solves the first goal, with the given databases or else all, and returns a tactic that closes it with no
/// plugin. `by` must be the text of one tactic.
pub fn solve(run: Run, databases: Option<&[String]>, by: Option<&str>) -> Result<String, String> {
    let mut opening = String::from(if databases.is_some() { "(open" } else { "(open-all" });
    for database in databases.unwrap_or_default() {
        opening.push(' ');
        write_atom(&mut opening, database);
    }
    let mut commands = run(&sentence(&(opening + ")"), by))?;
    // A user's tactic may print too; the plugin's message comes last, on one line.
    let mut relay =
        |message: &str| Ok::<_, String>(run(&sentence(message, None))?.lines().last().unwrap_or_default().to_string());
    loop {
        let reply = converse(&commands, &mut relay)?;
        match reply.root().atom() {
            Some(script) => return Ok(script.into()),
            None => commands = reply.root().get(1).and_then(Sexp::atom).ok_or("the plugin sent no proof")?.into(),
        }
    }
}

/// Carries out one request. The plugin replies to its answer with a tactic, or with `(again REQUEST)`.
fn converse(commands: &str, relay: Run) -> Result<Document, String> {
    let mut exchange = |message: &str| Document::parse(&relay(message)?).map_err(|error| error.to_string());
    let mut engine = Engine::default();
    for command in Reader::new(commands.as_bytes()) {
        let command = command.map_err(|error| error.to_string())?;
        if let Some(answer) = engine.handle(command.root(), &mut exchange)? {
            return exchange(&answer);
        }
    }
    Err("the plugin sent no goal".into())
}
