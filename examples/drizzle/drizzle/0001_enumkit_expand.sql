-- Written by enumkit for postgres: an expansion.
-- It commits Drizzle's transaction, and opens another.
COMMIT;--> statement-breakpoint
-- Add "shipped" to parcel_status
BEGIN ISOLATION LEVEL READ COMMITTED;--> statement-breakpoint
ALTER TYPE "public"."parcel_status" ADD VALUE IF NOT EXISTS 'shipped' BEFORE 'sent';--> statement-breakpoint
COMMIT;--> statement-breakpoint
BEGIN;
