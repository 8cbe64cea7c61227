CREATE TYPE "public"."parcel_status" AS ENUM('packed', 'sent', 'delivered');--> statement-breakpoint
CREATE TABLE "parcels" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "parcels_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"recipient" text NOT NULL,
	"status" "parcel_status" DEFAULT 'packed' NOT NULL,
	"speed" integer DEFAULT 1 NOT NULL,
	"care" bigint,
	CONSTRAINT "enumkit_parcels_speed_e43dcc36" CHECK ("speed" IN (1, 2))
);
