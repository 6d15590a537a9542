//! `pip-bind WASM FOLDER` writes the module and its JavaScript. Built here, it always has the version of
//! `wasm-bindgen` that the module was made with.

#![allow(clippy::disallowed_methods, reason = "a build tool has arguments")]

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: pip-bind WASM FOLDER".into());
    };
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen
        .input_path(module)
        .out_name("engine")
        .typescript(true)
        .web(true)?
        .omit_default_module_path(true);
    Ok(bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?)
}
