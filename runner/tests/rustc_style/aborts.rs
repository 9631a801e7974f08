//@ run-crash
//@ ignore-i686-pc-windows-msvc
fn main() { std::process::abort() }
