/** What is read of an Arrow `DataType`. */
export interface ColumnType {
  readonly typeId: number;
  readonly precision?: number;
  readonly scale?: number;
  /** The type of a dictionary's values. */
  readonly dictionary?: ColumnType;
}

/** What is read of an Arrow `Data`. */
export interface Chunk {
  /** Arrow joins chunks of different types, and calls the column by the first. */
  readonly type: ColumnType;
  readonly length: number;
  /** Where the chunk begins in `nullBitmap`. `values` is already sliced, and may be padded. */
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap: Uint8Array | undefined;
  readonly values: unknown;
}

/** What is read of an Arrow `Vector`. */
export interface Column {
  readonly length: number;
  readonly nullCount: number;
  readonly type: ColumnType;
  readonly data: readonly Chunk[];
}

// Arrow's `Type` and `Precision`. A class would not do: a type that is read from a file is generic.
const INT = 2;
const FLOAT = 3;
const TIME = 9;
const DURATION = 18;
const HALF = 0;

/** Whether the kernels can reduce a column: it yields its raw values, and no null is an error. */
export function isReadable({ type, data, nullCount }: Column, skips: boolean): boolean {
  return isRaw(type) && data.every((chunk) => isRaw(chunk.type)) && (skips || nullCount === 0);
}

/** The items of a column, if they are one typed array. */
export function soleArray(column: Column): Iterable<unknown> | undefined {
  const { data, length } = column;
  if (data.length !== 1 || !isReadable(column, false)) return undefined;
  return (data[0].values as Float64Array).subarray(0, length);
}

function isRaw({ typeId, precision }: ColumnType): boolean {
  return typeId === FLOAT ? precision !== HALF : [INT, TIME, DURATION].includes(typeId);
}
