// Shrinks a picture to a JPEG that is well under the hub's limits.

const ID_PHOTO_PX = 480;
const QUALITY = 0.85;
const UNREADABLE =
  "This file is not a picture that can be read. Choose a JPEG or PNG.";

export function asIdPhoto(file: Blob): Promise<Blob> {
  return shrunk(file, ID_PHOTO_PX);
}

export async function shrunk(
  source: ImageBitmapSource,
  longestSidePx: number,
): Promise<Blob> {
  const image = await createImageBitmap(source).catch(() => {
    throw new Error(UNREADABLE);
  });
  const scale = Math.min(
    1,
    longestSidePx / Math.max(image.width, image.height),
  );
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  const photo = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, "image/jpeg", QUALITY),
  );
  if (!photo) throw new Error(UNREADABLE);
  return photo;
}
