// Real Mongoose and Sequelize models of one synthetic person. Neither needs a database.
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';

export const { Decimal128, ObjectId } = mongoose.Types;
const { Schema } = mongoose;
const odm = new mongoose.Mongoose();

const mask = (text) => text && `****${text.slice(-4)}`;

/** Its `toJSON` is the usual one: no password, and `id` for `_id`. */
export const Account = odm.model(
  'Account',
  new Schema(
    { name: String, password: String, token: String, ssn: String, login: { at: Date, ip: String } },
    {
      toJSON: {
        transform: (_, { _id, password: _password, token, ssn, login, ...rest }) => ({
          ...rest,
          id: String(_id),
          token: mask(token),
          social: ssn,
          login: { at: login?.at },
        }),
      },
    },
  ),
);

const person = new Schema(
  {
    name: String,
    ssn: String,
    card: { type: String, get: mask },
    rate: Schema.Types.Decimal128,
    owner: { type: Schema.Types.ObjectId, ref: 'Account' },
    address: { city: String, street: String },
    passport: new Schema({ number: String, country: String }, { _id: false }),
    items: [new Schema({ label: String, price: String }, { _id: false })],
    tags: [String],
    sizes: { type: Map, of: String },
  },
  { toJSON: { virtuals: true }, versionKey: false },
);
person.virtual('badge').get(function () {
  return `${this.name} ${this.ssn}`;
});
person.virtual('friends', { ref: 'Account', localField: '_id', foreignField: 'friend' });
export const MongoosePerson = odm.model('Person', person);

// Sequelize loads a driver only to connect.
const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: {} });

export const SequelizePerson = sequelize.define(
  'Person',
  {
    name: DataTypes.STRING,
    ssn: { type: DataTypes.STRING, field: 'social_security_number' },
    card: {
      type: DataTypes.STRING,
      get() {
        return mask(this.getDataValue('card'));
      },
    },
    badge: {
      type: DataTypes.VIRTUAL,
      get() {
        return `${this.name} ${this.ssn}`;
      },
    },
    rate: DataTypes.DECIMAL,
    ownerId: DataTypes.BIGINT,
    address: DataTypes.JSON,
  },
  { timestamps: false },
);
const Item = sequelize.define(
  'Item',
  { label: DataTypes.STRING, price: DataTypes.STRING },
  { timestamps: false },
);
SequelizePerson.hasMany(Item, { as: 'items' });

/** An instance as a query with an `include` gives it. */
export function loadSequelize(data) {
  const options = { isNewRecord: false, raw: true, include: [{ model: Item, as: 'items' }] };
  return SequelizePerson.build(structuredClone(data), options);
}
