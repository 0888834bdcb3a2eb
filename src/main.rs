//! The `galwalk` program.

fn main() -> std::process::ExitCode {
    galwalk::internal::run_command_line()
}
