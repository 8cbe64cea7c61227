interface ReflectMetadata {
  getMetadata(key: string, target: object, property?: string | symbol): unknown;
  defineMetadata(key: string, value: unknown, target: object, property?: string | symbol): void;
}

/** The functions that `reflect-metadata` adds, once the application has imported it. */
export const metadata: ReflectMetadata = Reflect as unknown as ReflectMetadata;
