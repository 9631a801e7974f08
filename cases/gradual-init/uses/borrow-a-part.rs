//@ spec: gradual-init
//@ run-pass
// A field that has been assigned may be borrowed, mutably too, before the others are.
struct Log { lines: Vec<u8>, count: usize }

fn main() {
    let mut log: Log;
    log.lines = Vec::new();
    log.lines.push(7);
    log.count = log.lines.len();
    println!("{:?} {}", log.lines, log.count);
}
