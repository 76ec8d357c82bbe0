import { isRecord } from '@ids/internal';
import { ObjectId, type ObjectIdInput } from '@ids/objectid';
import type { Document } from '../bson-type.ts';
import { BSONError } from '../error.ts';
import { checkIsString, parsing } from './check.ts';
import { BSONValue, defineType } from './value.ts';

/** A reference by MongoDB's convention: a document that starts with `$ref`, `$id` and perhaps `$db`. */
export class DBRef extends BSONValue {
  static {
    defineType(DBRef, 'DBRef');
  }

  readonly collection: string;
  readonly oid: unknown;
  readonly db: string | undefined;
  /** The document's other fields. */
  readonly fields: Document;

  constructor(collection: string, oid: unknown, db?: string, fields: Document = {}) {
    super();
    this.collection = checkIsString(collection, 'collection');
    this.oid = oid;
    this.db = db === undefined ? db : checkIsString(db, 'db');
    if (!isRecord(fields) || ['$ref', '$id', '$db'].some((key) => Object.hasOwn(fields, key))) {
      throw new BSONError('fields must be a document without $ref, $id or $db');
    }
    this.fields = fields;
  }

  /** The collection, by its older name. */
  get namespace(): string {
    return this.collection;
  }

  set namespace(collection: string) {
    (this as { collection: string }).collection = checkIsString(collection, 'namespace');
  }

  toJSON(): Document {
    return {
      $ref: this.collection,
      $id: this.oid,
      ...(this.db !== undefined && { $db: this.db }),
      ...this.fields,
    };
  }

  /** The id and the other fields are taken as they are. */
  static fromExtendedJSON({ $ref, $id, $db, ...fields }: Document): DBRef {
    return new DBRef($ref as string, $id, $db as string | undefined, fields);
  }

  /** The id and the other fields are left as they are. */
  toExtendedJSON(): Document {
    return this.toJSON();
  }

  protected override parts(): unknown[] {
    const all = [this.collection, this.oid, this.db, this.fields];
    return all.slice(0, Object.keys(this.fields).length > 0 ? 4 : this.db === undefined ? 2 : 3);
  }
}

/** A `DBRef` if the document follows the convention, and otherwise the document. */
export function asReference(document: Document): Document | DBRef {
  if (typeof document.$ref !== 'string' || document.$id === undefined || document.$id === null)
    return document;
  const { $ref, $id, $db, ...fields } = document;
  const isOdd =
    (Object.hasOwn(document, '$db') && typeof $db !== 'string') ||
    Object.keys(fields).some((key) => key[0] === '$');
  return isOdd ? document : new DBRef($ref, $id, $db as string | undefined, fields);
}

type DBPointerJSON = { $dbPointer: { $ref: string; $id: { $oid: string } } };

/** The deprecated type `dbPointer`. */
export class DBPointer extends BSONValue {
  static {
    defineType(DBPointer, 'DBPointer');
  }

  readonly namespace: string;
  readonly oid: ObjectId;

  constructor(namespace: string, oid: ObjectIdInput) {
    super();
    this.namespace = checkIsString(namespace, 'namespace');
    this.oid = parsing(() => new ObjectId(oid ?? ''));
  }

  static fromExtendedJSON({ $dbPointer }: DBPointerJSON): DBPointer {
    return new DBPointer($dbPointer?.$ref, $dbPointer?.$id);
  }

  toExtendedJSON(): DBPointerJSON {
    return { $dbPointer: { $ref: this.namespace, $id: this.oid.toExtendedJSON() } };
  }

  protected override parts(): unknown[] {
    return [this.namespace, this.oid];
  }
}
