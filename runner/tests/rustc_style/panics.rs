//@ run-fail
//@ check-run-results
//@ error-pattern:the fuse blew
//@ regex-error-pattern: panicked at .*:\d+
//@ forbid-output: overflow
//@ normalize-stderr: "note: .*\n" -> ""

fn main() { panic!("the fuse blew") }
