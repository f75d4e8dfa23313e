export type Args<_Usage extends string> = Record<string, undefined | boolean | number | string | (string | true)[]>;
export type Dictionary<_Usage extends string> = Record<string, null | boolean | number | string | (string | true)[]>;
