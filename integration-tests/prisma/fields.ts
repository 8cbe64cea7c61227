import { byName, mapped, only } from 'enumkit';
import { Direction, Grant, OrderStatus, Permission, Priority, Size, Suit, Venue } from './enums.ts';

export const RedSuit = only(Suit, 'Hearts', 'Diamonds');

export const commonFields = {
  'User.permissions': { enum: Permission, storage: 'bitmask' },
  'User.grants': { enum: Grant, storage: 'bitmask' },
  'User.suits': { enum: Suit, storage: 'json' },
  'Order.status': OrderStatus,
  'Order.priority': Priority,
  'Order.suit': Suit,
  'Order.venue': Venue,
  'Order.size': Size,
  'Quota.status': OrderStatus,
  'Quota.priority': Priority,
  'Profile.data': OrderStatus,
  'Profile.create': Suit,
  'Profile.some': Suit,
  'Profile.count': Priority,
  'Note.suit': Suit,
  'Move.direction': byName(Direction),
  'Move.legacy': mapped(Suit, { Hearts: 1, Diamonds: { value: 2, aliases: [9] }, Spades: 3 }),
  'Move.red': RedSuit,
  'Move.lenient': { enum: Suit, onUnknown: Suit.Spades },
  'Move.status': { enum: OrderStatus, onUnknown: OrderStatus.Pending },
  'OrderSummary.status': OrderStatus,
} as const;

export const postgresFields = {
  ...commonFields,
  'User.history': OrderStatus,
  'User.venues': { enum: Venue, storage: 'array' },
  'User.levels': Priority,
  'User.ranks': { enum: Priority, storage: 'array' },
} as const;
