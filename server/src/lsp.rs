//! The language server. Only here are answers put in the protocol's types.

mod backend;
mod client_abilities;
mod command_names;
mod commands;
mod document;
mod features;
mod games;
mod message_repair;
mod methods;
mod neovim_quirks;
mod output;
mod playtest_progress;
mod playtests;
mod refusals;
mod server_capabilities;
mod settings;
mod transport;
mod uris;

use std::io;
use std::process::ExitCode;

use tower_lsp::LspService;

use backend::Backend;
use output::Output;

/// Serves standard input and output until the client says `exit` or goes away.
pub(crate) fn serve() -> io::Result<ExitCode> {
    // One thread for the protocol keeps messages in order. Analysis and games run on others.
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let (output, all_written) = Output::start();
    let service = LspService::build(|client| Backend::new(client, output.clone()))
        .custom_method("pip/tables", Backend::tables)
        .custom_method("pip/answer", Backend::answer)
        .custom_method("pip/hint", Backend::hint)
        .custom_method("pip/credit", Backend::credit)
        .custom_method("window/workDoneProgress/cancel", Backend::cancel_progress);
    #[cfg(debug_assertions)]
    let service = service.custom_method("pip/panic", panic_on_request);
    let (service, socket) = service.finish();
    let was_shut_down = runtime.block_on(transport::run(service, socket, output, all_written));
    runtime.shutdown_background();
    Ok(if was_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// No input is known to make a handler panic, so the tests ask for one.
#[cfg(debug_assertions)]
async fn panic_on_request(_: &Backend) -> tower_lsp::jsonrpc::Result<()> {
    panic!("`pip/panic` was requested")
}
