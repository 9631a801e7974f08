//! Runs a folder of tests with the `ui_test` crate, for scripts/bench to time.

use ui_test::{status_emitter::Text, Config};

fn main() -> ui_test::color_eyre::Result<()> {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, rustc, jobs, tests, out] = &arguments[..] else {
        ui_test::color_eyre::eyre::bail!("usage: ui-test-peer RUSTC JOBS TESTS OUT");
    };
    let mut config = Config::rustc(tests);
    config.program.program = rustc.into();
    config.threads = Some(jobs.parse()?);
    config.out_dir = out.into();
    // As in fieldspec, wording is not compared: there are no `.stderr` files.
    config.output_conflict_handling = ui_test::ignore_output_conflict;
    config.comment_defaults.base().require_annotations =
        ui_test::spanned::Spanned::dummy(false).into();
    ui_test::run_tests_generic(
        vec![config],
        ui_test::default_file_filter,
        |_, _| {},
        Text::quiet(),
    )
}
