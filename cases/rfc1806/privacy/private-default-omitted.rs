//@ revisions: old new
//@[old] spec: rfc1806
//@[old] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
// A literal outside a private field's module may omit that field if it has a default.
mod cafe {
    pub struct Bill { pub total: u16, service: u16 = 12 }
    pub fn due(bill: &Bill) -> u16 { bill.total + bill.service }
}

fn main() {
    let bill = cafe::Bill { total: 30 }; //[new]~ ERROR stable.literal.hidden-field
    println!("{}", cafe::due(&bill));
}
