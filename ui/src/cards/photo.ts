// Shrinks a picked picture to an ID photo, well under the hub's limit.

const LONGEST_SIDE_PX = 480;
const QUALITY = 0.85;
const UNREADABLE =
  "This file is not a picture that can be read. Choose a JPEG or PNG.";

export async function asIdPhoto(file: Blob): Promise<Blob> {
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(UNREADABLE);
  });
  const scale = Math.min(
    1,
    LONGEST_SIDE_PX / Math.max(image.width, image.height),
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
