use std::process::ExitCode;

fn main() -> ExitCode {
    lazystep::cli::main()
}
