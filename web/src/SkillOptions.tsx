import { SKILL_NAMES } from "./skills";

/** The inside of a `select` of skills. */
export function SkillOptions() {
  return (
    <>
      {Object.entries(SKILL_NAMES).map(([value, name]) => (
        <option value={value}>{name}</option>
      ))}
    </>
  );
}
