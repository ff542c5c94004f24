//! `family`.

use crate::sandbox::{Sandbox, in_package};

#[test]
fn each_generator_gives_its_sample() {
    for member in ["chain 3", "counter 3", "nest 3", "pairs 3", "ring 8", "rotate 6", "shuffle 5", "tower 3 --order 4"]
    {
        let sample = in_package(&format!("tests/data/families/{}.hs", member.split(' ').next().unwrap()));
        assert_eq!(Sandbox::new().run(&format!("family {member}")).ok(), std::fs::read_to_string(sample).unwrap());
    }
}

#[test]
fn sizes_and_orders_out_of_range_are_wrong_usage() {
    let sandbox = Sandbox::new();
    sandbox.run("family chain 0").fails(2, "the size of chain is from 1 to 200000, not 0");
    sandbox.run("family counter 99999999999").fails(2, "the size of counter is from 1 to 500");
    sandbox.run("family tower 3 --order 60").fails(2, "the order of tower is from 2 to 12, not 60");
    sandbox.run("family ring 3 --order 3").fails(2, "ring has no order");
}
