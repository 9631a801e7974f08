//@ spec: rfc3681
//@ run-pass
// A repetition may leave the default out for some fields.
macro_rules! record {
    ($($name:ident $(= $value:expr)?),*) => { struct Record { $($name: u8 $(= $value)?),* } };
}
record!(id, score = 50);

fn main() {
    let record = Record { id: 1, .. };
    println!("{} {}", record.id, record.score);
}
