//@ spec: rfc3681
//@ run-pass
// A macro's repetition may give a default to some fields and not to others.
macro_rules! record {
    ($($name:ident $(= $value:expr)?),*) => { struct Record { $($name: u8 $(= $value)?),* } };
}
record!(id, score = 50);

fn main() {
    let record = Record { id: 1, .. };
    println!("{} {}", record.id, record.score);
}
