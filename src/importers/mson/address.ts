import type { JsonObject } from "../../json/value.js";

const PARTS = [
  { name: "addressLine1", component: "TextField", label: "Address Line 1", maxLength: 100, required: true },
  { name: "addressLine2", component: "TextField", label: "Address Line 2", maxLength: 100 },
  { name: "city", component: "CityField", label: "City", required: true, block: false },
  { name: "stateProvince", component: "ProvinceField", label: "State/Province", required: true, block: false },
  { name: "postalCode", component: "PostalCodeField", label: "Postal Code", required: true },
] as JsonObject[];

const setIf = (country: JsonObject, value: JsonObject): JsonObject => ({
  component: "Set",
  if: { "value.country": country },
  name: "component",
  value,
});

/** What an AddressField stands for: the country, and once that is chosen the rest, as that country asks for it. */
export const addressForm = (): JsonObject => ({
  component: "Form",
  fields: [
    ...PARTS.map((part) => ({ ...part, hidden: true })),
    { name: "country", component: "CountryField", label: "Country", required: true },
  ],
  listeners: {
    event: "fields.country.value",
    actions: [
      setIf({ $ne: null }, Object.fromEntries(PARTS.map(({ name }) => [`fields.${name}.hidden`, false]))),
      setIf(
        { $eq: "US" },
        {
          fields: { name: "stateProvince", component: "StateField", label: "State", required: true },
          "fields.postalCode.label": "Zip Code",
        },
      ),
    ],
  },
});
