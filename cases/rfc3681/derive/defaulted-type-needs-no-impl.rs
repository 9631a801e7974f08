//@ spec: rfc3681
//@ run-pass
// The derive does not need `Default` of the type of a field that has a default.
#[derive(Debug)]
enum Align { Left, Right }
#[derive(Default)]
struct Column { align: Align = Align::Right }

fn main() {
    println!("{:?}", Column::default().align);
}
