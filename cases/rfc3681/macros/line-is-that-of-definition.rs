//@ spec: rfc3681
//@ run-pass
// A macro in a default expands once, where it is written.
struct Mark { line: u32 = line!() }

fn main() {
    println!("{}", Mark { .. }.line);
}
