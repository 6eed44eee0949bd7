export const WIDTH = 384;
export const HEIGHT = 256;

/**
 * @param {(pen: OffscreenCanvasRenderingContext2D) => void} paint
 * @returns {Uint8Array<ArrayBuffer>} three bytes for each pixel
 */
function pixels(paint) {
  const pen = new OffscreenCanvas(WIDTH, HEIGHT).getContext("2d");
  if (!pen) {
    throw new Error("this browser cannot draw");
  }
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  paint(pen);
  return Uint8Array.from(pen.getImageData(0, 0, WIDTH, HEIGHT).data.filter((_, i) => i % 4 !== 3));
}

/**
 * A ringed planet. Large dark, smooth areas show every wrong bit.
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function builtInPicture() {
  return pixels((pen) => {
    const sky = pen.createLinearGradient(0, 0, WIDTH, HEIGHT);
    sky.addColorStop(0, "#060d1f");
    sky.addColorStop(1, "#1c2f5e");
    pen.fillStyle = sky;
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    /** @param {number} from */
    const rings = (from) =>
      ["#8a7a5c", "#d9c49a", "#b39d73"].forEach((colour, i) => {
        pen.beginPath();
        pen.ellipse(192, 122, 108 + 17 * i, 25 + 5.5 * i, -0.3, from, from + Math.PI);
        pen.lineWidth = 6;
        pen.strokeStyle = colour;
        pen.stroke();
      });
    rings(Math.PI);
    const globe = pen.createRadialGradient(165, 92, 8, 192, 122, 76);
    globe.addColorStop(0, "#ffe9b0");
    globe.addColorStop(0.6, "#e08f3c");
    globe.addColorStop(1, "#5a2c1a");
    pen.fillStyle = globe;
    pen.beginPath();
    pen.arc(192, 122, 72, 0, 2 * Math.PI);
    pen.fill();
    rings(0);
    pen.fillStyle = "#e8eefc";
    pen.font = "bold 22px sans-serif";
    pen.textAlign = "right";
    pen.fillText("Hello, Earth", WIDTH - 16, HEIGHT - 18);
  });
}

/**
 * Scales a picture to fit here in the browser, so the file itself goes nowhere.
 * @param {Blob} file
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function ownPicture(file) {
  const image = await createImageBitmap(file);
  const scale = Math.min(WIDTH / image.width, HEIGHT / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  return pixels((pen) => pen.drawImage(image, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height));
}
