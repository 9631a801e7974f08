//@ spec: gradual-init
//@ run-pass
// An assignment that destructures assigns each place in it.
struct Span { start: u8, end: u8 }

fn main() {
    let span: Span;
    (span.start, span.end) = (2, 9);
    println!("{}", span.end - span.start);
}
