use super::{Exit, Outcome, output};
use crate::serve::Server;
use netmate_files::input::InputError;
use std::io::IsTerminal;
use std::path::PathBuf;

/// Open the analysis board in a browser
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate serve
  netmate serve board.toml --port 8080 --no-open")]
pub struct Args {
    /// A position to begin with; - is standard input
    file: Option<PathBuf>,
    /// The port on 127.0.0.1; 0 takes any that is free. The browser keeps your work for each port
    #[arg(long, default_value = "7460")]
    port: u16,
    /// Only print the address
    #[arg(long)]
    no_open: bool,
}

pub fn run(args: &Args) -> Outcome {
    let position = args.file.as_deref().map(super::open).transpose()?;
    let refuse = |error: std::io::Error| {
        InputError::new(format!("port {}", args.port), format!("cannot listen there: {}", error.kind()))
            .with_fix("if netmate is not serving there already, choose another with --port")
    };
    let server = Server::bind(args.port).map_err(refuse)?;
    let address = format!("http://{}/", server.address().map_err(refuse)?);
    output::print(&address)?;
    output::note("The board is at that address. Ctrl-C stops it.");
    if !args.no_open && std::io::stdout().is_terminal() {
        // Where there is no browser to start, the printed address is enough.
        let _ = open::that_detached(&address);
    }
    server.run(position.as_ref()).map_err(refuse)?;
    Ok(Exit::Done)
}
