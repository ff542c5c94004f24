//! `package.yaml` files.

use super::Component;
use super::conditions::{Flags, holds};
use serde_yaml::Value;

/// The YAML parser's time grows with the square of the nesting, and so with the square of the size.
const LARGEST: usize = 128 << 10;

pub fn components(text: &str) -> Result<Vec<Component>, String> {
    if text.len() > LARGEST {
        return Err(format!("it is larger than {} KiB", LARGEST >> 10));
    }
    let mut package: Value = serde_yaml::from_str(text).map_err(|error| error.to_string())?;
    package.apply_merge().map_err(|error| error.to_string())?;
    let flags = package["flags"].as_mapping().into_iter().flatten();
    let flags: Flags =
        flags.filter_map(|(name, flag)| Some((name.as_str()?.to_lowercase(), flag["default"].as_bool()?))).collect();
    let mut shared = Component::default();
    shared.settings.extensions.push("Haskell2010".into());
    fill(&mut shared, &package, &flags)?;
    let named = |key: &str| package[key].as_mapping().into_iter().flat_map(|sections| sections.values());
    let libraries =
        package.get("library").into_iter().chain(named("internal-libraries")).map(|section| (section, true));
    let others = ["executables", "tests", "benchmarks"].into_iter().flat_map(named).chain(package.get("executable"));
    let component = |(section, is_library)| {
        let mut component = Component { is_library, ..shared.clone() };
        fill(&mut component, section, &flags).map(|()| component)
    };
    let found: Vec<Component> =
        libraries.chain(others.map(|section| (section, false))).map(component).collect::<Result<_, _>>()?;
    Ok(if found.is_empty() { vec![shared] } else { found })
}

/// One value stands for a list of one.
fn items(value: &Value) -> &[Value] {
    value.as_sequence().map_or(std::slice::from_ref(value), Vec::as_slice)
}

fn fill(component: &mut Component, section: &Value, flags: &Flags) -> Result<(), String> {
    for (key, value) in section.as_mapping().into_iter().flatten() {
        let (key, texts) = (key.as_str().unwrap_or_default(), items(value).iter().filter_map(Value::as_str));
        if key.ends_with("options") {
            component.set(key, texts.flat_map(str::split_whitespace).map(String::from));
        } else {
            component.set(key, texts.map(String::from));
        }
    }
    for conditional in section.get("when").map(items).unwrap_or_default() {
        let condition = &conditional["condition"];
        let is_taken = condition.as_bool().map_or_else(|| holds(condition.as_str().unwrap_or_default(), flags), Ok)?;
        let body = if is_taken { conditional.get("then").or(Some(conditional)) } else { conditional.get("else") };
        body.map_or(Ok(()), |body| fill(component, body, flags))?;
    }
    Ok(())
}
