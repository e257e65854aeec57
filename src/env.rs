//! `specular env`.

use std::io::{self, Write};

use crate::setup::{Coq, Error, Place, PrefixOption};

/// Print the shell settings that let Coq find an installation
#[derive(clap::Args)]
#[command(after_help = "Examples:
  eval \"$(specular env)\"
  eval \"$(specular env --prefix ~/coq)\"
  specular env --shell fish | source")]
pub struct Args {
    #[command(flatten)]
    prefix: PrefixOption,
    /// The syntax to print
    #[arg(long, value_enum, default_value_t = Shell::Sh)]
    shell: Shell,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Shell {
    /// Also bash and zsh
    Sh,
    Fish,
}

impl Shell {
    pub(crate) fn quote(self, text: &str) -> String {
        match self {
            Shell::Sh => format!("'{}'", text.replace('\'', r"'\''")),
            Shell::Fish => format!("'{}'", text.replace('\\', r"\\").replace('\'', r"\'")),
        }
    }

    fn prepend(self, variable: &str, folder: &str) -> String {
        let folder = self.quote(folder);
        match self {
            Shell::Sh => format!("export {variable}={folder}\"${{{variable}:+:${variable}}}\";"),
            Shell::Fish => format!("set -gx --path {variable} {folder} ${variable};"),
        }
    }
}

pub fn run(args: Args) -> Result<(), Error> {
    let coq = Coq::on_path()?;
    let place = find_installation(&coq, &args.prefix)?;
    for (variable, folder) in place.settings(&coq)? {
        let line = args.shell.prepend(variable, &folder);
        writeln!(io::stdout(), "{line}").map_err(Error::Print)?;
    }
    Ok(())
}

fn find_installation(coq: &Coq, option: &PrefixOption) -> Result<Place, Error> {
    let place = Place::choose(coq, option)?;
    if place.is_installed() {
        return Ok(place);
    }
    // Someone else may have installed it for the whole machine.
    if option.prefix.is_none()
        && let Some(shared) = Place::of_coq(coq)?.filter(Place::is_installed)
    {
        return Ok(shared);
    }
    Err(Error::NotInstalled { version: coq.version.clone(), prefix: place.prefix.unwrap_or(place.theories) })
}
